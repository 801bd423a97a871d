// The calculation report. Its data comes from bearingdesk/report/ as JSON.
// Every string is shown as it stands, but for a step's `symbol` and `maths`, which the program itself writes.
#let report = json(bytes(sys.inputs.report))
// For a part of the report: its `first` page number (none: unnumbered), the `total`, and where each chapter `starts`.
#let excerpt = report.excerpt
// With nothing to show, the pages hold only their numbers, to be laid over unnumbered parts.
#let numbers-only = report.front == none and report.chapters.len() == 0

#let (page-width, page-height) = report.size.map(size => size * 1pt)
#let (left-margin, right-margin) = report.margins.map(size => size * 1pt)
#let text-width = page-width - left-margin - right-margin
#let (top-margin, bottom-margin) = (46pt, 46pt)
#let text-height = page-height - top-margin - bottom-margin
#let gutter = 14pt

#let navy = rgb("#17406e")
#let grey = rgb("#555d66")
#let hairline = 0.3pt + rgb("#c4cad1")
#let rule = 0.6pt + navy
#let colours = (pass: rgb("#1d7040"), warn: rgb("#9a5b00"), fail: rgb("#b3261e"))
#let signs = ("(+)": colours.pass, "(−)": colours.fail)
#let status-words = (pass: "OK", warn: "WARNING", fail: "FAILS")

// Text as typed. A very long word may break anywhere.
#let long-word = regex("\\S{25,}")
#let plain(words) = if words.contains(long-word) {
  show long-word: word => word.text.clusters().map(text).join(box())
  words
} else { words }
#let small(body) = text(size: 0.9em, fill: grey, body)
#let bold(body) = text(weight: "semibold", body)
#let one-line(words, width) = context {
  let letters = words.replace("\n", " ").clusters()
  let count = calc.min(letters.len(), 120)
  while measure(letters.slice(0, count).join()).width > width { count -= 1 }
  letters.slice(0, count).join() + if count < letters.len() { "…" }
}

#set document(
  title: if report.project == "" { "Bearing calculation" } else { report.project },
  author: if report.front == none or report.front.author == "" { () } else { report.front.author },
)
#set text(font: report.fonts, size: 8.5pt, lang: "en", hyphenate: false)
#set par(leading: 0.48em, spacing: 6pt)
#set block(spacing: 0.65em)
#set table(stroke: (_, _) => (bottom: hairline), inset: (x: 4pt, y: 0.32em))

#show heading: set text(fill: navy, weight: "semibold")
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 1): set block(above: 10pt, below: 6pt)
#show heading.where(level: 2): set text(size: 10pt)
#show heading.where(level: 2): set block(above: 10pt, below: 4pt, width: 100%, inset: (bottom: 3pt), stroke: (bottom: rule))
#show heading.where(level: 3): set text(size: 9pt)
#show heading.where(level: 3): set block(above: 10pt, below: 4pt)

#let numbered(level, number, words) = heading(level: level, if number != "" { number + h(0.5em) + " " } + plain(words))

#let page-header(name) = context if not numbers-only and (here().page() > 1 or report.front == none) {
  set text(size: 8pt, fill: grey)
  let project = if report.project == "" { "Bearing calculation" } else { report.project }
  if report.company != "" [#one-line(report.company, 0.18 * text-width) · ]
  one-line(project, 0.24 * text-width)
  if report.number != "" [ · #one-line(report.number, 0.16 * text-width)]
  if report.revision != "" [ · Revision #one-line(report.revision, 0.05 * text-width)]
  h(1fr)
  one-line(name, 0.24 * text-width)
}

#let page-footer = context {
  set text(size: 7.5pt, fill: grey)
  let (first, total) = if excerpt == none { (1, counter(page).final().first()) } else {
    (excerpt.first, excerpt.at("total", default: none))
  }
  grid(
    columns: (1fr, 85pt),
    align: (left, right),
    stroke: if not numbers-only { (top: hairline) },
    inset: (top: 4pt),
    if not numbers-only [#report.program, which is not affiliated with the makers of the bearings.],
    if first != none { text(size: 8.5pt, fill: black)[Page #(here().page() + first - 1) of #total] },
  )
}

#set page(
  width: page-width,
  height: page-height,
  margin: (left: left-margin, right: right-margin, top: top-margin, bottom: bottom-margin),
  header: page-header(if report.chapters.len() > 0 and (report.front == none or not report.front.cover) { report.chapters.first().name } else { "" }),
  footer: page-footer,
  footer-descent: 12pt,
)

// The blocks

#let head-cell(body) = table.cell(fill: navy.lighten(92%), align: bottom, bold(body))
#let caption(words) = if words != "" { block(sticky: true, above: 0.9em, below: 3pt, bold(plain(words))) }

#let verdict(it) = {
  let colour = if it.status == none { grey } else { colours.at(it.status) }
  block(above: 4pt, below: 4pt, breakable: false, fill: colour.lighten(90%), stroke: (left: 3pt + colour), inset: (x: 7pt, y: 5.5pt), {
    grid(
      columns: (1fr, auto),
      column-gutter: gutter,
      align: horizon,
      [#text(size: 12pt, bold(plain(it.title))) #h(6pt) #text(fill: grey, plain(it.about))],
      text(size: 11pt, weight: "bold", fill: colour, upper(it.words)),
    )
    if it.reason != "" { block(above: 5pt, text(size: 9pt, plain(it.reason))) }
  })
}

#let check-columns = (48pt, 1fr, 74pt, 78pt, 78pt)
#let check-sides = (left, left, right, right, right)

#let check-row(check) = {
  let colour = colours.at(check.status)
  let title = if check.status == "pass" { plain(check.title) } else { bold(plain(check.title)) }
  if check.about != "" { title += " " + small("(" + plain(check.about) + ")") }
  let bar = if check.bar != none {
    box(width: 36pt, height: 5pt, fill: luma(228), align(left, box(width: check.bar * 100%, height: 100%, fill: colour)))
    box(width: 32pt, check.utilisation)
  }
  let status = text(size: 0.85em, weight: "bold", fill: colour, baseline: 0.8pt, status-words.at(check.status))
  // One cell, so that a page never parts a check from its reason.
  table.cell(colspan: 5, breakable: false, inset: (x: 0pt), {
    grid(columns: check-columns, align: check-sides, inset: (x: 4pt), status, title, check.value, check.limit, bar)
    if check.text != "" {
      let advice = plain(check.text)
      block(above: 0.5em, inset: (left: check-columns.first() + 4pt), if check.status == "pass" { small(advice) } else { emph(advice) })
    }
  })
}

#let checks(it) = table(
  columns: check-columns,
  align: (x, y) => if y == 0 { check-sides.at(x) } else { left },
  table.header(..("Status", "Check", "Value", "Limit", "Utilisation").map(head-cell)),
  ..it.checks.map(check-row),
)

#let notes(it) = grid(
  columns: (60pt, 1fr),
  inset: (x: 4pt, y: 0.28em),
  ..for (kind, label, words) in it.notes {
    (text(fill: if kind in ("doubt", "estimate") { colours.warn } else { grey }, bold(label)), plain(words))
  },
)

#let facts(it) = if it.lines.len() > 0 {
  table(
    columns: (92pt, 1fr),
    ..for (label, value, words) in it.lines {
      (plain(label), if value != "" { bold(plain(value)) + h(0.7em) + " " } + plain(words))
    },
  )
}

// A table with so much text may not fit on one page.
#let wordy(it) = it.runs.flatten().filter(part => type(part) == str).join().len() > 2000

#let data-table(it) = {
  let cell((words, style)) = if style == "marked" { table.cell(fill: rgb("#fff3d1"), bold(plain(words))) } else {
    plain(words)
    if style in signs { sym.space.nobreak + text(fill: signs.at(style), bold(style)) }
  }
  let sides = it.right.map(figures => if figures { right } else { left })
  // Words that follow figures stand apart from them.
  show table.cell: cell => if cell.x > 0 and it.right.at(cell.x - 1) and not it.right.at(cell.x) { pad(left: 10pt, cell) } else { cell }
  let runs = it.runs.map(rows => table(
    columns: it.widths.map(width => width * 1pt),
    align: sides,
    ..if it.headings.len() > 0 { (table.header(..it.headings.map(((title, unit)) => head-cell(plain(title) + " " + box(unit)))),) },
    ..rows.map(row => row.map(cell)).flatten(),
  ))
  caption(it.title)
  // A short table stays on one page.
  let long = it.runs.first().len() > 12 or wordy(it)
  block(breakable: long, if runs.len() == 1 { runs.first() } else { grid(columns: runs.len(), gutter: gutter, ..runs) })
}

#let pair(it) = block(above: 0.9em, grid(columns: (1fr, 1fr), gutter: gutter, ..it.tables.map(data-table)))

#let picture(it) = block(width: it.width * 1pt, breakable: false, {
  set align(left)
  if it.title != "" { block(below: 3pt, bold(plain(it.title))) }
  image(bytes(it.svg), format: "svg", width: 100%, alt: it.title)
  if it.note != "" { block(above: 3pt, small(plain(it.note))) }
})

#let pictures(it) = block(above: 9pt, width: 100%, align(center, grid(
  columns: it.pictures.len(),
  gutter: gutter,
  ..it.pictures.map(picture),
)))

#let beside(it) = block(above: 0.9em, breakable: it.tables.any(wordy), grid(
  columns: (1fr, auto),
  gutter: gutter,
  it.tables.map(data-table).join() + if "source" in it { small(plain(it.source)) },
  pad(top: 3pt, picture(it.picture)),
))

// The working

#let (title-width, origin-width) = (128pt, 74pt)
#let formula-width = text-width - title-width - origin-width - 8pt
#let maths(source) = eval(source, mode: "math")

// One side of an equation: as it is if it fits the line, a little smaller if that helps, else in a form that wraps.
#let side(lead, (built-up, inline)) = context {
  let whole = box(maths(lead + " = display(" + built-up + ")"))
  let excess = measure(whole).width / (formula-width - 14pt)
  if excess <= 1 { whole } else if excess < 1.3 { text(size: 0.99em / excess, whole) } else {
    set math.lr(size: 0pt)
    maths(lead + " = " + inline)
  }
}

#let step-row(step) = {
  let sides = step.maths.enumerate().map(((index, forms)) => side(if index == 0 { step.symbol } else { "" }, forms))
  let shown = if step.shown != "" { text(fill: grey, " (" + step.shown + ")") }
  let value = box[#maths(if sides.len() == 0 { step.symbol + " =" } else { "=" }) #bold(step.value)#shown]
  let remark = if step.remark != "" { h(1em, weak: true) + sym.zws + small(box(plain(step.remark))) }
  let origin = if step.origin == "estimate" { text(fill: colours.warn, bold(step.origin)) } else { step.origin }
  (
    plain(step.title),
    {
      show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
      par(hanging-indent: 12pt, (..sides, value).join(" ") + remark)
    },
    text(size: 7.5pt, fill: grey, origin + if step.source != "" { ", " + plain(step.source) }),
  )
}

#let steps(it) = {
  set table.cell(breakable: it.steps.any(step => step.title.len() + step.remark.len() > 600))
  table(
    columns: (title-width, 1fr, origin-width),
    align: (left + horizon, left + horizon, right + horizon),
    inset: (x, _) => (left: 4pt, right: if x == 2 { 0pt } else { 4pt }, y: 3pt),
    ..it.steps.map(step-row).flatten(),
  )
}

#let appendix-title(words) = {
  show heading: it => block(above: 16pt, below: 6pt, sticky: true, text(size: 13pt, it.body))
  numbered(2, "", words)
}

#let setters = (
  heading: it => if "large" in it { appendix-title(it.text) } else { numbered(it.level, it.number, it.text) },
  facts: facts,
  paragraph: it => if it.small { block(sticky: true, small(plain(it.text))) } else { par(plain(it.text)) },
  verdict: verdict,
  checks: checks,
  notes: notes,
  table: data-table,
  pair: pair,
  pictures: pictures,
  beside: beside,
  steps: steps,
  new-page: it => pagebreak(weak: true),
)

// The title block and the summary

#let field(label, words, span: 1) = table.cell(colspan: span, {
  block(below: 3.5pt, sticky: true, text(size: 7pt, fill: grey, label))
  text(size: 9.5pt, if words == "" { sym.space.nobreak } else { plain(words) })
})

#let title-block(front) = {
  let logo = if front.logo != none {
    let shown = image.with(bytes(front.logo.data), format: front.logo.format, alt: "Logo")
    context if measure(shown(height: 32pt)).width > 130pt { shown(width: 130pt) } else { shown(height: 32pt) }
  }
  block(below: 7pt, grid(
    columns: (auto, 1fr, auto),
    column-gutter: (gutter, if logo == none { 0pt } else { 10pt }),
    align: (left + horizon, right + horizon, right + horizon),
    text(size: 17pt, fill: navy, bold("Bearing calculation")),
    text(size: 11pt, bold(plain(report.company))),
    logo,
  ))
  table(
    columns: (2.4fr, 1.3fr, 0.6fr, 1.1fr),
    stroke: 0.5pt + navy,
    inset: 4pt,
    field("Project", report.project),
    field("Document number", report.number),
    field("Revision", report.revision),
    field("Date", front.date),
  )
}

#let signatures(front) = block(width: 100%, {
  set align(left)
  small[
    A language model transcribed the catalogue figures, and they may hold errors. Confirm a final design against the
    maker’s current data.
  ]
  table(
    columns: (1fr, 1.3fr, 1fr, 1.3fr),
    stroke: 0.5pt + navy,
    inset: (rest: 4pt, bottom: 13pt),
    field("Author", front.author),
    field("Signature, date", ""),
    field("Checked by", front.checked_by),
    field("Signature, date", ""),
  )
})

#let summary(entries) = {
  set text(size: 8pt)
  table(
    columns: (21pt, 1.1fr, 1fr, 62pt, 50pt, 1.1fr, 58pt, 27pt),
    align: (right, left, left, right, right, left, left, right),
    table.header(
      ..("No.", "Calculation", "Bearing", "Modified life", "Static safety", "Governing check", "Verdict", "Page").map(head-cell),
    ),
    ..for (index, entry) in entries.enumerate() {
      let target = label("chapter-" + entry.number)
      let start = if excerpt == none { context link(target, str(locate(target).page())) } else { str(excerpt.starts.at(index)) }
      let spanning = table.cell.with(rowspan: entry.rows.len())
      for (place, row) in entry.rows.enumerate() {
        if place == 0 { (spanning(entry.number), spanning(plain(entry.name))) }
        (plain(row.bearing), row.life, row.safety, plain(row.governing), text(fill: colours.at(row.status), bold(row.words)))
        if place == 0 { (spanning(start),) }
      }
    },
  )
}

// The pages

#let set-all(blocks) = for it in blocks { setters.at(it.kind)(it) }
#let height-of(body) = measure(block(width: text-width, body)).height
#let tight(body) = {
  set text(size: 7.8pt)
  set par(leading: 0.42em)
  show heading.where(level: 2): set block(above: 7pt, below: 3pt)
  set table(inset: (x: 4pt, y: 0.25em))
  body
}
// Set tighter only if that is needed to hold it.
#let fitted(body, room) = if height-of(body) <= room { body } else { tight(body) }
#let no-plots = small[There is no room for the plots here. The appendix of plots has them.]

// Plots give way to the page. Nothing else does: what is too long runs on to another page.
#let with-plots(body, plots, room) = if plots.len() == 0 { fitted(body, room) } else {
  let sizes = plots.map(pictures)
  fitted(body, room - height-of(sizes.first()) - 12pt)
  // This takes what is left of the page, and so never starts another.
  block(height: 1fr, layout(left => sizes.filter(size => height-of(size) <= left.height).at(0, default: no-plots)))
}

// What a page break may waste, as it keeps a table or a picture whole.
#let slack = 60pt

#let signed-pages(chapter, above, below) = context {
  let title = [#numbered(1, chapter.number, chapter.name)#label("chapter-" + chapter.number)]
  let room = text-height - height-of(above) - height-of(below) - height-of(title) - 28pt
  let (front, rest) = (set-all(chapter.front), set-all(chapter.rest))
  if below != none { place(bottom, float: true, clearance: 6pt, below) }
  above
  title
  let pages = chapter.pages
  if pages.len() > 1 {
    // A machine has a page for each bearing, and as many again for the whole.
    fitted(front, room)
    // The machine is not parted where a page of its own holds it.
    let parted = height-of(front) <= room and height-of(front + rest) > room - 12pt
    if parted and height-of(rest) <= text-height { pagebreak(weak: true) }
    fitted(rest, calc.min(room - height-of(tight(front)), 0pt) + (pages.len() - 1) * text-height - slack)
  } else {
    let page = pages.first()
    let second = set-all(page.blocks) + if page.plots.len() > 0 { pictures(page.plots.last()) }
    // If either page is too full, the two run together.
    if height-of(tight(front)) > room or height-of(tight(second)) > text-height {
      with-plots(front + set-all(page.blocks), page.plots, room + text-height - slack)
      pages = ()
    } else { fitted(front, room) }
  }
  for page in pages.filter(page => page.blocks.len() + page.plots.len() > 0) {
    pagebreak(weak: true)
    with-plots(set-all(page.blocks), page.plots, text-height)
  }
}

#let chapter-body(chapter, above: none, below: none) = {
  signed-pages(chapter, above, below)
  set-all(chapter.appendices)
}

#if numbers-only { range(excerpt.total).map(_ => box()).join(pagebreak()) }
#let chapters = report.chapters
#if report.front != none {
  let front = report.front
  let above = title-block(front) + if front.summary.len() > 0 { summary(front.summary) }
  if front.cover {
    place(bottom, float: true, signatures(front))
    above
  } else {
    chapter-body(chapters.remove(0), above: above, below: signatures(front))
  }
}
#for chapter in chapters { page(header: page-header(chapter.name), chapter-body(chapter)) }
