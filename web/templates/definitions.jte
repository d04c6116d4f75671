<%-- The icons, and the paints of the glass. --%>
<svg class="definitions" aria-hidden="true">
  <symbol id="icon-run" viewBox="0 0 16 16"><path d="M4.5 3v10l8-5z" fill="currentColor"></path></symbol>
  <symbol id="icon-step" viewBox="0 0 16 16"><path d="M4 4v8l6-4z" fill="currentColor"></path><path d="M12.5 3.5v9"></path></symbol>
  <symbol id="icon-back" viewBox="0 0 16 16"><path d="M3 3v3.5h3.5M3.4 6.3A5 5 0 1 1 3.2 9.5"></path></symbol>
  <symbol id="icon-tick" viewBox="0 0 16 16"><path d="M3 8.5l3.5 3.5L13 4.5"></path></symbol>
  <symbol id="icon-cross" viewBox="0 0 16 16"><path d="M4.5 4.5l7 7m0-7l-7 7"></path></symbol>
  <symbol id="icon-plus" viewBox="0 0 16 16"><path d="M8 3.5v9M3.5 8h9"></path></symbol>
  <symbol id="icon-minus" viewBox="0 0 16 16"><path d="M3.5 8h9"></path></symbol>
  <symbol id="icon-left" viewBox="0 0 16 16"><path d="M10 4L6 8l4 4"></path></symbol>
  <symbol id="icon-right" viewBox="0 0 16 16"><path d="M6 4l4 4-4 4"></path></symbol>
  <symbol id="icon-down" viewBox="0 0 16 16"><path d="M4.5 6.5L8 10l3.5-3.5"></path></symbol>
  <symbol id="icon-power" viewBox="0 0 16 16"><path d="M8 2.5V8M5 4.5a5 5 0 1 0 6 0"></path></symbol>
  <symbol id="icon-theme" viewBox="0 0 16 16"><circle cx="8" cy="8" r="5.75"></circle><path d="M8 2.5a5.5 5.5 0 0 1 0 11z" fill="currentColor" stroke="none"></path></symbol>
  <symbol id="icon-untried" viewBox="0 0 16 16"><circle cx="8" cy="8" r="6.25" stroke-dasharray="2 2.9"></circle></symbol>
  <symbol id="icon-half" viewBox="0 0 16 16"><circle cx="8" cy="8" r="6.5"></circle><path d="M8 4a4 4 0 0 1 0 8z" fill="currentColor" stroke="none"></path></symbol>
  <symbol id="icon-pass" viewBox="0 0 16 16"><circle cx="8" cy="8" r="6.5"></circle><path d="M5.2 8.2l2 2 3.6-4.2"></path></symbol>
  <symbol id="icon-fail" viewBox="0 0 16 16"><rect x="1.75" y="1.75" width="12.5" height="12.5" rx="2.5"></rect><path d="M5.7 5.7l4.6 4.6m0-4.6l-4.6 4.6"></path></symbol>
  <symbol id="icon-warn" viewBox="0 0 16 16"><path d="M8 2l6.7 11.8H1.3zM8 6.5v3m0 2.1v.1"></path></symbol>
  <symbol id="icon-note" viewBox="0 0 16 16"><circle cx="8" cy="8" r="6.5"></circle><path d="M8 7.5V11m0-6v.1"></path></symbol>
  <symbol id="icon-hand" viewBox="0 0 16 16"><path d="M5.5 8.5V3.6a1 1 0 0 1 2 0V7.5V2.5a1 1 0 0 1 2 0v5V3.6a1 1 0 0 1 2 0V8V5.6a1 1 0 0 1 2 0V10a4.5 4.5 0 0 1-8.2 2.6L2.7 8.9a1 1 0 0 1 1.6-1.2z"></path></symbol>
  <symbol id="icon-screen" viewBox="0 0 16 16"><path d="M2 3h12v8H2zM8 11v2.5m-2.5 0h5"></path></symbol>
  <symbol id="icon-flag" viewBox="0 0 16 16"><path d="M3.5 14V2.5m0 .5h9l-2 3l2 3h-9"></path></symbol>
  <symbol id="icon-send" viewBox="0 0 16 16"><path d="M2.5 8h8m-3-3l3 3l-3 3M13.5 3v10"></path></symbol>
  <symbol id="icon-bug" viewBox="0 0 16 16"><path d="M5 7a3 3 0 0 1 6 0v3a3 3 0 0 1-6 0zM5 7h6M2.5 9H5m6 0h2.5M3 4.5L5 6m8-1.5L11 6m-8 7.5L5.3 11.5m7.7 2l-2.3-2M6.5 4.3L5.8 2.5m3.7 1.8l.7-1.8"></path></symbol>
  <linearGradient id="paint-polariser" x2="0.12" y2="1">
    <stop stop-color="#8e9b83"></stop>
    <stop offset="0.07" stop-color="#a6b39a"></stop>
    <stop offset="0.6" stop-color="#afbba2"></stop>
    <stop offset="1" stop-color="#a2af95"></stop>
  </linearGradient>
  <linearGradient id="paint-glare" x2="0.6" y2="1">
    <stop stop-color="#fff" stop-opacity="0.17"></stop>
    <stop offset="1" stop-color="#fff" stop-opacity="0.02"></stop>
  </linearGradient>
  <linearGradient id="paint-leg">
    <stop stop-color="#7d8587"></stop>
    <stop offset="0.4" stop-color="#eef1f1"></stop>
    <stop offset="1" stop-color="#858d8f"></stop>
  </linearGradient>
  <radialGradient id="paint-stain">
    <stop stop-color="#543712" stop-opacity="0.85"></stop>
    <stop offset="0.55" stop-color="#73561d" stop-opacity="0.55"></stop>
    <stop offset="1" stop-color="#8a7330" stop-opacity="0"></stop>
  </radialGradient>
</svg>
