@param boolean debugger

<p class="bench-state"><span id="speed"></span><span id="status" role="status">Connecting…</span><span id="clock"></span></p>
<div class="pace">
  <label for="pace">Speed</label>
  <select id="pace" disabled>
    <option value="1">real time</option>
    <option value="0.1">slow, 1/10</option>
    <option value="0.01">slow, 1/100</option>
    <option value="0.001">slow, 1/1000</option>
    <option value="0">pause</option>
  </select>
  <button type="button" id="step" title="Run to the next pin change, and pause" disabled>@template.icon("step") Step</button>
  @if(debugger)
    <button type="button" id="debug" aria-expanded="false" aria-controls="debugger" title="Pause, rewind, step and look inside the chip">@template.icon("bug") Debug</button>
  @endif
</div>
