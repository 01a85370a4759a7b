<?xml version="1.0" encoding="UTF-8"?>
<jboss-deployment-structure xmlns="urn:jboss:deployment-structure:1.3">
  <deployment>
    <!-- The WAR brings its own Jackson and its own JSON provider for REST. -->
    <exclusions>
      <module name="com.fasterxml.jackson.core.jackson-annotations"/>
      <module name="com.fasterxml.jackson.core.jackson-core"/>
      <module name="com.fasterxml.jackson.core.jackson-databind"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jdk8"/>
      <module name="com.fasterxml.jackson.datatype.jackson-datatype-jsr310"/>
      <module name="com.fasterxml.jackson.jakarta.jackson-jakarta-json-provider"/>
      <module name="org.jboss.resteasy.resteasy-jackson2-provider"/>
      <module name="org.jboss.resteasy.resteasy-json-binding-provider"/>
    </exclusions>
    <!-- Jakarta Mail without WildFly's mail subsystem: the settings come from the environment. -->
    <dependencies>
      <module name="jakarta.activation.api"/>
      <module name="jakarta.mail.api"/>
      <module name="org.eclipse.angus.mail" services="import"/>
    </dependencies>
  </deployment>
</jboss-deployment-structure>
