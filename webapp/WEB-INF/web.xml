<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <display-name>GridPanel</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>
  <response-character-encoding>UTF-8</response-character-encoding>

  <context-param>
    <param-name>jakarta.faces.PROJECT_STAGE</param-name>
    <param-value>Production</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP_POLICY</param-name>
    <param-value>default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'; script-src 'self'</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.THEME</param-name>
    <param-value>none</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.PRIME_ICONS</param-name>
    <param-value>false</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/gridpanel.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>65536</param-value>
  </context-param>

  <!-- These run in this order, and before the annotated filters. -->
  <filter>
    <filter-name>rate-limit</filter-name>
    <filter-class>org.gridpanel.app.web.guard.RateLimit</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>rate-limit</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>same-origin</filter-name>
    <filter-class>org.gridpanel.app.web.guard.SameOrigin</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>same-origin</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>form-limit</filter-name>
    <filter-class>org.gridpanel.app.web.guard.FormLimit</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>form-limit</filter-name>
    <servlet-name>faces</servlet-name>
  </filter-mapping>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <multipart-config>
      <max-request-size>1049624576</max-request-size>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>
  <welcome-file-list>
    <welcome-file>index.xhtml</welcome-file>
  </welcome-file-list>

  <error-page>
    <location>/problem.xhtml</location>
  </error-page>

  <session-config>
    <session-timeout>120</session-timeout>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <!-- Pages need any signed-in person; the services decide the rest. /api has no constraint,
       since the container would answer a missing token with a redirect instead of 401. -->
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Pages</web-resource-name>
      <url-pattern></url-pattern>
      <url-pattern>/index.xhtml</url-pattern>
      <url-pattern>/expert/*</url-pattern>
      <url-pattern>/study/*</url-pattern>
      <url-pattern>/register/*</url-pattern>
      <url-pattern>/work/*</url-pattern>
      <url-pattern>/join/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>**</role-name>
    </auth-constraint>
  </security-constraint>
  <login-config>
    <auth-method>OIDC</auth-method>
  </login-config>
  <security-role>
    <role-name>coordinator</role-name>
  </security-role>
  <security-role>
    <role-name>auditor</role-name>
  </security-role>
</web-app>
