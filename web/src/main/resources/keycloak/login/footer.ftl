<#macro content>
  <#if properties.demoPassword?has_content>
    <p class="hr-demo">This is a demonstration. Sign in as participant, operator, regulator, monitor or administrator. The password of each is <strong>${properties.demoPassword}</strong></p>
  <#else>
    <p>If you have lost your password or your authenticator app, ask Headroom's administrator for a new link.</p>
  </#if>
</#macro>
