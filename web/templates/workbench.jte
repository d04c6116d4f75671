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
    @template.panes.pace(debugger = true)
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
