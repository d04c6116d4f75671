@param String setup
@param boolean mystery
@param String nonce
@template.page(
  title = "Bench",
  head = @`<script src="/assets/studio-bench.js" nonce="${nonce}" defer></script>`,
  bar = @`
    <p class="bench-state"><span id="speed"></span><span id="status" role="status">Connecting…</span><span id="clock"></span></p>
    <div class="pace">
      <label for="pace">Speed</label>
      <select id="pace" disabled>
        <option value="1">real time</option>
        <option value="0.01">slow, 1/100</option>
        <option value="0">pause</option>
      </select>
      <button type="button" id="step" disabled>@template.icon("step") Step</button>
    </div>
  `,
  body = @`
    <section id="draft-bench" aria-label="Glass and instruments" data-setup="${setup}">
      @template.panes.glass(mystery = mystery)
      @template.panes.instruments()
    </section>
  `)
