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
#let gutter = 14pt

#let navy = rgb("#17406e")
#let grey = rgb("#555d66")
#let hairline = 0.3pt + rgb("#c4cad1")
#let rule = 0.6pt + navy
#let colours = (pass: rgb("#1d7040"), warn: rgb("#9a5b00"), fail: rgb("#b3261e"))
#let status-words = (pass: "OK", warn: "WARNING", fail: "FAILS")

// Text as typed. A very long word may break anywhere.
#let long-word = regex("\\S{25,}")
#let plain(words) = if words.contains(long-word) {
  show long-word: word => word.text.clusters().map(text).join(box())
  words
} else { words }
#let small(body) = text(size: 8pt, fill: grey, body)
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
#set text(font: report.fonts, size: 9pt, lang: "en", hyphenate: false)
#set par(leading: 0.48em, spacing: 6pt)
#set block(spacing: 6pt)
#set table(stroke: (_, _) => (bottom: hairline), inset: (x: 4pt, y: 3pt))

#show heading: set text(fill: navy, weight: "semibold")
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 1): set block(above: 14pt, below: 8pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading.where(level: 2): set block(above: 13pt, below: 5pt, width: 100%, inset: (bottom: 3pt), stroke: (bottom: rule))
#show heading.where(level: 3): set text(size: 9.5pt)
#show heading.where(level: 3): set block(above: 10pt, below: 4pt)

#let numbered(level, number, words) = heading(level: level, if number != "" { number + h(0.5em) + " " } + plain(words))

#let page-header(name) = context if not numbers-only and (here().page() > 1 or report.front == none) {
  set text(size: 8pt, fill: grey)
  let project = if report.project == "" { "Bearing calculation" } else { report.project }
  one-line(project, 0.38 * text-width)
  if report.revision != "" [ · Revision #one-line(report.revision, 0.08 * text-width)]
  h(1fr)
  one-line(name, 0.38 * text-width)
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
    if not numbers-only [
      #report.program. Catalogue figures are their makers’ and are model-transcribed; confirm a final design against \
      the maker’s current data. BearingDesk is not affiliated with the makers.
    ],
    if first != none { text(size: 8.5pt, fill: black)[Page #(here().page() + first - 1) of #total] },
  )
}

#set page(
  width: page-width,
  height: page-height,
  margin: (left: left-margin, right: right-margin, top: 50pt, bottom: 56pt),
  header: page-header(if report.chapters.len() == 1 { report.chapters.first().name } else { "" }),
  footer: page-footer,
  footer-descent: 12pt,
)

// The blocks

#let head-cell(body) = table.cell(fill: navy.lighten(92%), align: bottom, bold(body))
#let caption(words) = if words != "" { block(sticky: true, above: 9pt, below: 4pt, bold(plain(words))) }

#let verdict(it) = {
  let colour = colours.at(it.status)
  block(sticky: true, above: 9pt, below: 4pt, fill: colour.lighten(90%), stroke: (left: 3pt + colour), inset: 7pt, grid(
    columns: (1fr, auto),
    column-gutter: gutter,
    align: horizon,
    [#text(size: 12pt, bold(plain(it.title))) #h(6pt) #text(fill: grey, plain(it.about))],
    text(size: 12pt, weight: "bold", fill: colour, upper(it.words)),
  ))
}

#let check-row(check) = {
  let colour = colours.at(check.status)
  let joined = if check.text != "" { (stroke: none, inset: (bottom: 1pt)) } else { (:) }
  let title = plain(check.title) + if check.about != "" { " " + small("(" + plain(check.about) + ")") }
  let bar = if check.bar != none {
    box(width: 44pt, height: 5.5pt, fill: luma(228), align(left, box(width: check.bar * 100%, height: 100%, fill: colour)))
    box(width: 34pt, check.utilisation)
  }
  let status = table.cell(
    rowspan: if check.text == "" { 1 } else { 2 },
    text(size: 7.5pt, weight: "bold", fill: colour, baseline: 0.8pt, status-words.at(check.status)),
  )
  (status, ..(title, check.value, check.limit, bar).map(body => table.cell(..joined, body)))
  if check.text != "" {
    let advice = plain(check.text)
    (table.cell(colspan: 4, inset: (top: 3.5pt), if check.status == "pass" { small(advice) } else { emph(advice) }),)
  }
}

#let checks(it) = table(
  columns: (49pt, 1fr, 84pt, 88pt, 88pt),
  align: (left, left, right, right, right),
  table.header(..("Status", "Check", "Value", "Limit", "Utilisation").map(head-cell)),
  ..it.checks.map(check-row).flatten(),
)

#let notes(it) = grid(
  columns: (60pt, 1fr),
  inset: (x: 4pt, y: 3.2pt),
  ..for (kind, label, words) in it.notes {
    (text(size: 8pt, fill: if kind in ("doubt", "estimate") { colours.warn } else { grey }, bold(label)), plain(words))
  },
)

// A table with so much text may not fit on one page.
#let wordy(it) = it.runs.flatten().filter(part => type(part) == str).join().len() > 2000

#let data-table(it) = {
  let cell((words, marked)) = if marked { table.cell(fill: rgb("#fff3d1"), bold(plain(words))) } else { plain(words) }
  let sides = it.right.map(figures => if figures { right } else { left })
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

#let pair(it) = block(above: 9pt, grid(columns: (1fr, 1fr), gutter: gutter, ..it.tables.map(data-table)))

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

#let beside(it) = block(breakable: it.tables.any(wordy), grid(
  columns: (1fr, auto),
  gutter: gutter,
  it.tables.map(data-table).join(),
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

#let setters = (
  heading: it => numbered(it.level, it.number, it.text),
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

#let title-block(front) = {
  let field(label, words, span: 1, size: 10pt) = table.cell(colspan: span, {
    block(below: 4pt, sticky: true, text(size: 7.5pt, fill: grey, label))
    text(size: size, if words == "" { sym.space.nobreak } else { plain(words) })
  })
  block(below: 8pt)[
    #text(size: 19pt, fill: navy, bold("Bearing calculation")) #h(1fr) #small[#report.program · Units: #front.units]
  ]
  table(
    columns: (1fr, 1fr, 1fr, 1fr),
    stroke: 0.5pt + navy,
    inset: (_, y) => (rest: 5pt, bottom: if y == 1 { 17pt } else { 5pt }),
    field("Project", report.project, span: 2, size: 11pt),
    field("Date", front.date),
    field("Revision", report.revision),
    field("Author", front.author),
    field("Signature, date", ""),
    field("Checked by", front.checked_by),
    field("Signature, date", ""),
  )
}

#let summary(entries) = {
  heading(level: 1, "Summary")
  set text(size: 8.5pt)
  table(
    columns: (21pt, 1.1fr, 1fr, 54pt, 54pt, 36pt, 1.1fr, 58pt, 27pt),
    align: (right, left, left, right, right, right, left, left, right),
    table.header(
      ..("No.", "Calculation", "Bearing", "Modified life", "Basic life", "Static safety", "Governing check", "Verdict", "Page").map(head-cell),
    ),
    ..for (index, entry) in entries.enumerate() {
      let target = label("chapter-" + entry.number)
      let start = if excerpt == none { context link(target, str(locate(target).page())) } else { str(excerpt.starts.at(index)) }
      let spanning = table.cell.with(rowspan: entry.rows.len())
      for (place, row) in entry.rows.enumerate() {
        if place == 0 { (spanning(entry.number), spanning(plain(entry.name))) }
        (plain(row.bearing), row.life, row.basic, row.safety, plain(row.governing), text(fill: colours.at(row.status), bold(row.words)))
        if place == 0 { (spanning(start),) }
      }
    },
  )
}

#let chapter-body(chapter) = {
  [#numbered(1, chapter.number, chapter.name)#label("chapter-" + chapter.number)]
  for it in chapter.blocks { setters.at(it.kind)(it) }
}

#if numbers-only { range(excerpt.total).map(_ => box()).join(pagebreak()) }
#if report.front != none {
  title-block(report.front)
  if report.front.summary.len() > 0 { summary(report.front.summary) }
}
#for chapter in report.chapters {
  // The only calculation follows the title block; each of several starts a page.
  if chapter.number == "" { chapter-body(chapter) } else { page(header: page-header(chapter.name), chapter-body(chapter)) }
}
