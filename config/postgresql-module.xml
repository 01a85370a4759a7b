<?xml version="1.0" encoding="UTF-8"?>
<module name="org.postgresql" xmlns="urn:jboss:module:1.9">
  <resources>
    <resource-root path="driver.jar"/>
  </resources>
  <dependencies>
    <module name="java.se"/>
  </dependencies>
</module>
