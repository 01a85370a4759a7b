<#macro content>
  <#if ["error", "info", "login-page-expired"]?seq_contains(pageId!"")>
    <p class="back"><a href="${properties.applicationUrl}/">${msg("backToGridPanel")}</a></p>
  </#if>
  <#if msg("translated")?has_content><p class="hint">${msg("translated")}</p></#if>
</#macro>
