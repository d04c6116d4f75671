@import dev.glasslab.http.people.Reach

@param Reach reach

@if(reach.onlyHere())
  <p class="people-notice">@template.icon("warn")<span><b>Only this computer can open links to this server.</b>
    For other devices, stop it and start it again with <code>--host 0.0.0.0</code>, or behind a proxy with <code>--public-url</code>. Nothing is lost.</span></p>
@endif
