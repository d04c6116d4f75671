<section id="inspector" aria-label="Inside the chip" hidden>
  <div id="views" role="toolbar" aria-label="View">
    <button type="button" id="view-lesson" aria-pressed="true">Text</button>
    <button type="button" id="view-variables" aria-controls="variables" aria-pressed="false">Variables</button>
    <button type="button" id="view-registers" aria-controls="registers" aria-pressed="false">Registers</button>
    <button type="button" id="view-code" aria-controls="code" aria-pressed="false">Disassembly</button>
    <button type="button" id="view-cpu" aria-controls="cpu" aria-pressed="false">CPU</button>
  </div>

  <div id="variables" class="view" hidden>
    <div class="scroller" tabindex="0" role="group" aria-labelledby="view-variables">
      <table>
        <thead><tr><th scope="col">Name and type</th><th scope="col">Value</th></tr></thead>
        <tbody id="variable-rows"></tbody>
      </table>
      <p id="no-variables" class="aside"></p>
    </div>
  </div>

  <div id="registers" class="view" hidden>
    <div id="peripherals" class="scroller"></div>
  </div>

  <div id="code" class="view" hidden>
    <div id="instructions" class="scroller" tabindex="0" role="group" aria-labelledby="view-code"></div>
    <label id="trust-editor" class="foot" hidden><input type="checkbox"> The editor holds this file’s sources</label>
  </div>

  <div id="cpu" class="view" hidden>
    <div class="scroller" tabindex="0" role="group" aria-labelledby="view-cpu">
      <h2 id="profile-title">Time by function</h2>
      <table aria-labelledby="profile-title"><tbody id="profile"></tbody></table>
      <h2>RAM and stack</h2>
      <div id="ram-map" aria-hidden="true"><i class="variables"></i><i class="free"></i><i class="deepest"></i></div>
      <dl id="ram-figures">
        <dt class="variables">Variables</dt><dd id="variable-bytes"></dd>
        <dt class="free">Never used</dt><dd id="free-bytes"></dd>
        <dt class="deepest">Stack, high-water mark</dt><dd id="deepest-stack"></dd>
        <dt>Stack now</dt><dd id="stack-bytes"></dd>
      </dl>
      <h2 id="calls-title">Calls that led here</h2>
      <ol id="calls" aria-labelledby="calls-title"></ol>
    </div>
  </div>
</section>
