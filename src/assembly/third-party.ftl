GridPanel is under the Apache License 2.0; see LICENSE. This release also holds the software
below, unchanged, in lib/, servers/ and gridpanel.war. Each keeps its own licence and the notices
that its makers packed into it. WildFly and Keycloak hold further libraries, which their own
archives list. bom.json has the same list as a CycloneDX bill of materials.

The fonts for reports are under the SIL Open Font License 1.1. OR-Tools' native libraries hold
SCIP, SoPlex and Abseil (Apache License 2.0), COIN-OR's solvers (Eclipse Public License), HiGHS
(MIT), and Protocol Buffers, RE2, bzip2 and zlib (BSD-style licences).
<#list dependencyMap as entry>
<#assign project = entry.getKey()/>

${project.name} (${project.groupId}:${project.artifactId}:${project.version})
<#if project.url??>
  ${project.url}
</#if>
<#list project.licenses as licence>
  ${licence.name!"Licence"}<#if licence.url??>: ${licence.url}</#if>
</#list>
</#list>
