<#macro content>
  <#if ["error", "info", "login-page-expired"]?seq_contains(pageId!"")>
    <p class="back"><a href="${properties.applicationUrl}/">${msg("backToGridPanel")}</a></p>
  </#if>
</#macro>
