@param String setup
@param boolean mystery
@param String nonce
@template.page(
  title = "Bench",
  head = @`<script src="/assets/studio-bench.js" nonce="${nonce}" defer></script>`,
  bar = @`
    @template.panes.pace(debugger = false)
  `,
  body = @`
    <section id="draft-bench" aria-label="Glass and instruments" data-setup="${setup}">
      @template.panes.glass(mystery = mystery)
      @template.panes.instruments()
    </section>
  `)
