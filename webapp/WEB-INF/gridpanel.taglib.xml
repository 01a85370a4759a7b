<?xml version="1.0" encoding="UTF-8"?>
<facelet-taglib xmlns="https://jakarta.ee/xml/ns/jakartaee"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facelettaglibrary_4_0.xsd"
                version="4.0">
  <namespace>gridpanel</namespace>
  <tag><tag-name>field</tag-name><source>tags/field.xhtml</source></tag>
  <tag><tag-name>check</tag-name><source>tags/check.xhtml</source></tag>
  <tag><tag-name>time</tag-name><source>tags/time.xhtml</source></tag>
  <tag><tag-name>nothing</tag-name><source>tags/nothing.xhtml</source></tag>
  <tag><tag-name>chart</tag-name><source>tags/chart.xhtml</source></tag>
  <tag><tag-name>figures</tag-name><source>tags/figures.xhtml</source></tag>
  <tag><tag-name>choices</tag-name><source>tags/choices.xhtml</source></tag>
  <tag><tag-name>entries</tag-name><source>tags/entries.xhtml</source></tag>
</facelet-taglib>
