<?xml version="1.0" encoding="UTF-8"?>
<!-- org.gridpanel.harness.InstallationContainer points this at the running installation. -->
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <defaultProtocol type="Servlet 5.0"/>
  <container qualifier="installation" default="true">
    <configuration>
      <property name="allowConnectingToRunningServer">true</property>
    </configuration>
  </container>
</arquillian>
