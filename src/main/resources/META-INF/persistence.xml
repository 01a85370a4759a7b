<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="gridpanel">
    <jta-data-source>java:jboss/datasources/GridPanel</jta-data-source>
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <!-- The schema comes from the Flyway migrations alone. -->
      <property name="hibernate.hbm2ddl.auto" value="validate"/>
      <property name="hibernate.jdbc.time_zone" value="UTC"/>
      <property name="hibernate.jdbc.batch_size" value="100"/>
      <property name="hibernate.order_inserts" value="true"/>
      <property name="hibernate.order_updates" value="true"/>
      <property name="hibernate.cache.use_second_level_cache" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
