<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes the place of WildFly's older H2, so that the server and Flyway share one version. -->
<module name="com.h2database.h2" xmlns="urn:jboss:module:1.9">
  <resources>
    <resource-root path="driver.jar"/>
    <resource-root path="classes"/>
  </resources>
  <dependencies>
    <module name="java.se"/>
  </dependencies>
</module>
