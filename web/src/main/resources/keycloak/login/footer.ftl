<#macro content>
  <#if properties.demoPassword?has_content>
    <p class="hr-demo">This is a demonstration. Sign in as participant, operator, regulator, monitor or administrator. The password of each is <strong>${properties.demoPassword}</strong></p>
  <#elseif properties.headroomAddress?has_content>
    <p><a href="${properties.headroomAddress}/forgotten-password">Forgot your password?</a> If you have lost your authenticator app, ask Headroom's administrator.</p>
  <#else>
    <p>To reset your password, go back to Headroom and choose "Forgot your password?". If you have lost your authenticator app, ask Headroom's administrator.</p>
  </#if>
</#macro>
