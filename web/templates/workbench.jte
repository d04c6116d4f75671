@import dev.glasslab.http.BoardSheet
@import dev.glasslab.http.Workbench

@param Workbench page
@param BoardSheet sheet
@param String setup
@param boolean author
@param String nonce

!{var lesson = page.lesson();}
@template.page(
  title = page.title() + " · Glasslab",
  head = @`<script src="/assets/${page.script()}.js" nonce="${nonce}" defer></script>`,
  bar = @`
    <h1>${page.title()}</h1>
    <p class="facts">${sheet.chipAndClock()}</p>
    <div id="company"></div>
    <div id="live-slot"></div>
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
      @template.panes.debuggerButton()
    </div>
  `,
  body = @`
    <noscript><p class="banner">The workbench needs JavaScript.</p></noscript>
    <main id="workbench" data-setup="${setup}" data-extra="${page.extra()}">
      @template.panes.debuggerBar()
      <div class="side">
        @template.panes.debuggerInspector()
        @if(lesson != null)
          @template.panes.lesson(lesson, page.place(), sheet, page.setup().seed())
        @else
          @template.panes.board(sheet)
        @endif
      </div>
      @template.splitter("text-width", "Width of the text", "vertical", 15, 26, 50)
      <div class="instruments">
        <div class="upper">
          @template.panes.editor(graded = lesson != null, banner = page.banner(), author = author)
          @template.splitter("editor-width", "Width of the editor", "vertical", 35, 61, 75)
          @template.panes.glass(mystery = lesson != null && lesson.mystery())
        </div>
        @template.splitter("upper-height", "Height of the editor and the glass", "horizontal", 30, 58, 80)
        @template.panes.instruments()
      </div>
      <div id="drop-veil" hidden><p>Drop sources, or one ELF or HEX file</p></div>
    </main>
  `)
