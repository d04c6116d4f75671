<section id="debugger" aria-label="Debugger" hidden>
  <div class="bar">
    <button type="button" id="debug-pause">Pause</button>
    <div class="stepper" role="group" aria-label="Step">
      <button type="button" id="debug-back" title="One step back in time">@template.icon("left") Back</button>
      <select id="stride" aria-label="Step by">
        <option value="line">by line</option>
        <option value="over">over calls</option>
        <option value="instruction">by instruction</option>
        <option value="pin">by pin change</option>
        <option value="breakpoint">to a breakpoint</option>
      </select>
      <button type="button" id="debug-forward" title="One step forward in time">Forward @template.icon("right")</button>
    </div>
    <label for="rewind">Rewind</label>
    <input id="rewind" type="range" min="-10000" max="0" value="0" step="1">
    <span id="moment" class="figure"></span>
    <details id="breakpoint-menu" class="menu">
      <summary>Breakpoints <b id="breakpoint-count"></b>@template.icon("down")</summary>
      <div>
        <h2>On a line</h2>
        <ul id="line-breakpoints"></ul>
        <p>Click to the left of a line’s number, or press <kbd>F9</kbd> on the line.</p>
        <h2 id="pin-breakpoints-title">When a pin changes</h2>
        <div id="pin-breakpoints" role="group" aria-labelledby="pin-breakpoints-title"></div>
        <div id="dc-breakpoint">
          <h2>On DC</h2>
          <p>
            <label><input type="checkbox" id="dc-on"> Stop when</label>
            <select id="dc-segment" aria-label="Segment"><option value="-1">any segment</option></select>
            <label>passes <input id="dc-limit" type="number" min="1" max="5500" value="50" required aria-label="passes a DC in millivolts of"> mV</label>
          </p>
        </div>
      </div>
    </details>
  </div>
  <div class="foot">
    <p id="whereabouts" role="status"></p>
    <button type="button" id="go-to-edge" class="link" hidden>Go to that moment</button>
    <button type="button" id="leave-check" class="link" title="This is the check’s own run, with its knobs and buttons. Go back to your bench." hidden>Leave the check</button>
    <p id="pause-note" title="Time stops for the whole bench. A real chip that is halted holds its pins still, and its glass gets DC for as long as that lasts." hidden>
      @template.icon("warn") <span>No DC in a pause here, but real glass would suffer.</span>
    </p>
  </div>
</section>
