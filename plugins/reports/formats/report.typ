// The layout of a report. Its blocks, those of engine/report/blocks.py, come as JSON.

#import "maths.typ": piece

#let report = json(bytes(sys.inputs.report))
// A package is set small, so that each of its many checks takes about a page. Functions must not
// read `report` itself: typst would hash all of it at every call.
#let dense = report.is_package

#let paper = (letter: (width: 8.5in, height: 11in), a4: (width: 210mm, height: 297mm)).at(report.paper)
#let margin = (left: 62pt, right: 46pt, top: 62pt, bottom: 46pt)
#let area = (width: paper.width - margin.left - margin.right, height: paper.height - margin.top - margin.bottom)

#let ink = rgb("#1c2430")
#let muted = rgb("#525c6b")
#let hairline = 0.4pt + rgb("#c2c9d3")
// For each tone, the colour of its text and that of its background.
#let tones = (
  good: (rgb("#17683a"), rgb("#e6f4ea")),
  bad: (rgb("#b0201c"), rgb("#fcebea")),
  warn: (rgb("#8a5300"), rgb("#fff3d9")),
  plain: (rgb("#4a5a70"), rgb("#eef1f5")),
)
// Named, so that kanji take their Japanese forms. Any other installed font may stand in.
#let japanese = ("Noto Serif CJK JP", "Noto Sans CJK JP", "Hiragino Mincho ProN", "Yu Mincho", "MS Mincho")

#let small(body) = text(0.88em, fill: muted, body)
#let code(body) = text(0.76em, font: ("DejaVu Sans Mono", ..japanese), body)

// A word too long for a narrow column may break anywhere.
#let long-word = regex("[!-~À-ӿ]{28,}")
#let words(string) = if long-word not in string { string } else {
  show long-word: long => long.text.clusters().map(box).join()
  string
}

#let bar(it) = {
  let colour = if it.tone == "plain" { rgb("#9aa6b6") } else { tones.at(it.tone).first() }
  let width = if it.wide { 15em } else { 6em }
  box(width: width, height: 0.65em, {
    let length = calc.max((it.end - it.start) * width, 0.12em)
    place(dx: it.start * width, rect(width: length, height: 100%, fill: colour))
    if it.rule != none {
      place(dx: it.rule * width, dy: -0.25em, line(angle: 90deg, length: 1.15em, stroke: 0.6pt))
    }
  })
}

#let span(it) = {
  let body = words(it.text)
  if it.target != "" { body = link(label(it.target), body) }
  if it.style in tones {
    let (colour, wash) = tones.at(it.style)
    let badge = text(0.78em, weight: "bold", fill: colour, body)
    box(badge, fill: wash, stroke: 0.5pt + colour, radius: 1.5pt, inset: (x: 0.3em), outset: (y: 0.2em))
  } else if it.style == "strong" {
    strong(body)
  } else if it.style == "muted" {
    small(body)
  } else if it.style == "code" {
    code(body)
  } else if it.style == "name" {
    text(fill: muted, code(body))
  } else {
    body
  }
}

// A text of the model: a string, or a list of strings, spans, bars and formulas.
#let rich(parts) = {
  if type(parts) == str { return words(parts) }
  for part in parts {
    if type(part) == str {
      words(part)
    } else if part.is == "Span" {
      span(part)
    } else if part.is == "Bar" {
      bar(part)
    } else {
      part.pieces.map(node => piece(node, 160pt, display: false)).join()
    }
  }
}

// Whether a text is long enough to be split between pages. A formula counts as a short word.
#let is-long(parts) = {
  let length(part) = if type(part) == str { part.len() } else { part.at("text", default: "formula").len() }
  (parts,).flatten().map(length).sum(default: 0) > 400
}

#let title-block(it) = {
  let cell(label, value) = block({
    text(0.75em, fill: muted, label)
    block(above: 0.5em, if value == "" { hide[x] } else { words(value) })
  })
  let title = {
    text(0.75em, fill: muted, it.kind)
    block(above: 0.6em, text(if it.title.len() > 60 { 1.25em } else { 1.7em }, strong(words(it.title))))
  }
  let (first, ..rest) = it.fields.map(field => cell(..field))
  grid(
    columns: (1fr, 1.2fr, 1fr, 1.2fr, 125pt),
    stroke: 0.6pt + ink,
    inset: 0.55em,
    grid.cell(colspan: 4, title),
    grid.cell(rowspan: 3, cell("Seal", "")),
    grid.cell(colspan: 2, first),
    ..rest,
    ..it.signers.map(signer => (cell(..signer), cell("Signature and date", "") + v(1.4em))).flatten(),
  )
}

#let verdict(it) = {
  let (colour, wash) = tones.at(it.tone)
  let outcome = {
    text(1.9em, weight: "bold", fill: colour, it.word)
    if it.utilization != "" { block(above: 0.7em)[utilization #text(1.4em, strong(it.utilization))] }
  }
  block(fill: wash, stroke: (left: 4pt + colour), inset: (x: 1.2em, y: 0.9em), above: 1.1em, below: 1.1em,
    grid(columns: (auto, 1fr), gutter: 2em, align: horizon, outcome, it.lines.map(rich).join(parbreak())))
}

// Columns that do not stretch keep their own width, but leave the others a fair share.
#let tabulate(it) = layout(size => {
  let headed = it.columns.any(column => column.title != "")
  let titles = it.columns.map(column => text(0.88em, strong(words(column.title))))
  let rows = it.rows.map(row => row.map(rich))
  let natural = it.columns.enumerate().map(((index, column)) => {
    if column.stretch > 0 { return 0pt }
    calc.max(..(titles, ..rows).map(row => measure(row.at(index)).width)) + 0.81em.to-absolute()
  })
  let stretching = it.columns.filter(column => column.stretch > 0).len()
  let room = size.width * calc.max(1 - 0.22 * stretching, 0.3)
  // The widest columns are narrowed until all fit.
  let cap = calc.max(..natural)
  while cap > 20pt and natural.map(width => calc.min(width, cap)).sum() > room { cap -= 4pt }
  table(
    columns: it.columns.zip(natural).map(((column, width)) => {
      if column.stretch > 0 { column.stretch * 1fr } else { calc.min(width, cap) }
    }),
    align: it.columns.map(column => if column.right { right } else { left }),
    inset: (x, _) => (left: if x == 0 { 0em } else { 0.4em }, right: 0.4em, y: if headed { 0.38em } else { 0.3em }),
    stroke: (_, y) => if headed { (bottom: if y == 0 { 0.6pt + ink } else { hairline }) },
    ..if headed { (table.header(..titles),) },
    ..for (data, row) in it.rows.zip(rows) { row.map(table.cell.with(breakable: data.any(is-long))) },
  )
})

// The lines of one calculation. Later lines start under the first one's equals sign.
#let equations(lines, width) = {
  let aligned(indent) = for line in lines {
    let lead = if line.left == none { h(indent) } else { piece(line.left, width / 2) }
    let pieces = line.right.pieces.map(it => piece(it, width - indent - 12pt))
    block(spacing: 0.55em, par(hanging-indent: indent + 11pt, leading: 0.5em, lead + pieces.join()))
  }
  let symbol = lines.first().left
  if lines.len() == 1 or symbol == none { return aligned(0pt) }
  context aligned(measure(piece(symbol, width / 2)).width)
}

// One row: the title, the formula with its notes running on, and the clause.
#let compact-calculation(it) = {
  set text(8pt) if dense
  let columns = if dense { (12pt, 164pt, 1fr, 54pt) } else { (14pt, 158pt, 1fr, 52pt) }
  let equation(line) = {
    let nodes = if line.left == none { line.right.pieces } else { (line.left, ..line.right.pieces) }
    nodes.map(node => piece(node, 260pt, display: false)).join()
  }
  let notes = it.notes.map(note => [ #h(0.4em)#small(rich(note))]).join()
  let group = it.lines.len() == 0
  let indented(body) = pad(left: 6pt * it.depth, body)
  let cells = if group { (grid.cell(colspan: 2, indented(strong(rich(it.title)) + notes)),) } else {
    (indented(rich(it.title)), it.lines.map(equation).join(linebreak()) + notes)
  }
  block(sticky: group, breakable: it.notes.any(is-long), spacing: 0pt, grid(
    columns: columns,
    inset: (x, _) => (y: if dense { 0.25em } else { 0.36em }, left: if x > 1 { 0.5em } else { 0em }),
    stroke: (bottom: hairline),
    text(0.8em, fill: muted, it.number), ..cells, text(0.88em, words(it.citation.join(" ", default: ""))),
  ))
}

#let calculation(it) = {
  if it.compact { return compact-calculation(it) }
  let group = it.lines.len() == 0
  let (gutter, side) = (18pt + 7pt * calc.max(it.depth - 1, 0), 98pt)
  let work = {
    block(below: 0.6em, if group { strong(rich(it.title)) } else { rich(it.title) })
    if not group {
      block(inset: (left: 1em), spacing: 0.6em, equations(it.lines, area.width - gutter - side - 22pt))
    }
    for note in it.notes { block(spacing: 0.55em, small(rich(note))) }
  }
  let cited = {
    text(0.88em, it.citation.map(part => box(words(part))).join(" "))
    if it.origin != "" { block(above: 0.5em, text(0.75em, fill: muted, words(it.origin))) }
  }
  let nested = if it.depth > 0 { 0.9pt + hairline.paint }
  let long = it.lines.map(line => line.right.pieces.len()).sum(default: 0) > 24 or it.notes.any(is-long)
  block(breakable: long, sticky: group, spacing: 0pt, grid(
    columns: (gutter, 1fr, side),
    inset: (x, _) => (y: 0.5em, left: if x == 2 or (x == 1 and it.depth > 0) { 0.7em } else { 0em }),
    stroke: (x, _) => (left: (none, nested, hairline).at(x)),
    text(0.8em, fill: muted, it.number), pad(right: 0.5em, work), cited,
  ))
}

#let picture(it) = block(width: 100%, breakable: false, layout(size => align(center, {
  let width = calc.min(it.width * 1pt, size.width)
  image(bytes(it.svg), format: "svg", width: width, alt: it.description)
  block(above: 0.6em, small(words(it.caption)))
})))

#let blocks(items) = for it in items {
  if it.is == "Heading" {
    if it.new_page { pagebreak(weak: true) }
    let title = heading(level: it.level, outlined: it.level < 3, words(it.text))
    if it.anchor == "" { title } else [#title#label(it.anchor)]
  } else if it.is == "Paragraph" {
    let paragraph = par(if it.small { small(rich(it.text)) } else { rich(it.text) })
    if dense { block(spacing: 0.75em, paragraph) } else { paragraph }
  } else if it.is == "Bullets" {
    let items = list(..it.items.map(rich))
    let (colour, wash) = tones.at(it.tone)
    if it.tone == "plain" { items } else {
      block(width: 100%, fill: wash, stroke: (left: 2pt + colour), inset: 0.55em, items)
    }
  } else if it.is == "Verbatim" {
    block(raw(it.lines.join("\n", default: ""), block: true))
  } else if it.is == "Beside" {
    let width = calc.min(calc.max(..it.figures.map(figure => figure.width)), 175) * 1pt
    grid(columns: (1fr, width), gutter: 1.2em, blocks(it.blocks), it.figures.map(picture).join())
  } else {
    let kinds = (Table: tabulate, TitleBlock: title-block, VerdictBox: verdict, Figure: picture, Calculation: calculation)
    kinds.at(it.is)(it)
  }
}

// Page one is set smaller, down to a limit, rather than run over.
#let summary = context {
  let sized(size) = text(size, blocks(report.summary))
  let sizes = (10pt, 9.5pt, 9pt, 8.5pt, 8pt, 7.5pt)
  let height(size) = measure(sized(size), width: area.width).height
  // No size will fit two pages on one, and each try lays it all out.
  let is-too-long = height(sizes.first()) > 2 * area.height
  let fitting = if not is-too-long { sizes.find(size => height(size) <= area.height) }
  sized(if fitting == none { 9pt } else { fitting })
}

#let shortened(string, length) = {
  let clusters = string.clusters()
  if clusters.len() > length { clusters.slice(0, length - 1).join() + "…" } else { string }
}

#let running-head = {
  let field(key, length) = words(shortened(report.heading.at(key, default: "–"), length))
  set text(8.5pt, fill: muted)
  grid(
    columns: (1fr, 1fr, auto, auto),
    column-gutter: 1.5em,
    align: bottom,
    inset: (bottom: 0.5em),
    [Project: #field("project", 60)],
    words(shortened(report.title, 60)),
    [Revision: #field("revision", 16)],
    context [sheet #counter(page).display() of #counter(page).final().first()],
  )
  place(line(length: 100%, stroke: hairline))
}

#set document(title: report.title, author: report.heading.at("author", default: ()))
#set page(..paper, margin: margin, header: running-head)
#set text(10pt, font: ("Libertinus Serif", ..japanese), fill: ink, lang: "en", hyphenate: false)
#set par(leading: 0.5em, spacing: 0.75em)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif", ..japanese), weight: 450)
#show heading: it => {
  let ruled = block.with(inset: (bottom: 0.35em))
  let frame = if it.level == 1 {
    ruled.with(stroke: (bottom: 1.2pt + ink))
  } else if it.level == 2 {
    ruled.with(stroke: (bottom: 0.6pt + ink))
  } else {
    block
  }
  frame(sticky: true, width: 100%, above: 1.3em, below: 0.65em, it.body)
}
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 2): set text(12pt)

#let verifiable = sys.inputs.verifiable == "true"
#pdf.attach(
  sys.inputs.record-name,
  bytes(sys.inputs.record),
  relationship: "data",
  mime-type: "application/json",
  description: if verifiable { "The record, for clausewise verify" } else { "The report's data" },
)

#summary
#if report.contents or (report.body.len() > 0 and not report.runs_on) { pagebreak(weak: true) }
#if report.contents {
  heading(outlined: false, bookmarked: true)[Contents]
  outline(title: none, depth: 1)
  pagebreak()
}
#set text(if dense { 8.5pt } else { 10pt })
#blocks(report.body)
#if verifiable {
  // In the margin, so that it never takes a sheet of its own.
  place(bottom, dy: 1.4em, small[This file carries its record as an attachment. From that, clausewise can compute it again.])
}
