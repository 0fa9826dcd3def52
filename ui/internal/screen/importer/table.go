package importer

import (
	"fmt"
	"image"
	"sort"
	"strconv"

	"github.com/charmbracelet/x/ansi"

	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/message"
)

// The width of a column, without the gap after it. The least leaves room for a short role and its arrow.
const (
	narrowestColumn = 3
	widestColumn    = 12
	columnGap       = 2
)

// A row is one of the rows in sight.
type row struct {
	index, number int
	cells         []string
}

// line returns the number that the row of the cursor has in the file.
func (m *model) line() int {
	number, _ := m.table.Row(min(m.cursor.Y, m.table.Len()-1))
	return max(number, 1)
}

// sampleOf returns the first two cells of a column that are in sight and chosen.
func (m *model) sampleOf(column int) (sample []string) {
	rows, columns := m.visibleRows()
	for _, r := range rows {
		if len(sample) < 2 && 2*len(r.cells) > columns && column < len(r.cells) && m.choice.lines.Has(max(r.number, 1)) {
			sample = append(sample, ansi.Truncate(r.cells[column], widestColumn, "…"))
		}
	}
	return sample
}

// rowOf returns the row with a number, or the first one after it.
func (m *model) rowOf(line int) int {
	return sort.Search(m.table.Len()-1, func(i int) bool {
		number, _ := m.table.Row(i)
		return number >= line
	})
}

// rowsInSight returns how many rows fit between the frame and the row of roles.
func (m *model) rowsInSight() int { return max(m.tableBox.Dy()-3, 1) }

func (m *model) move(by image.Point) message.Msg {
	m.cursor = m.cursor.Add(by)
	m.visibleRows() // This keeps the cursor within the table, as the next key may come before the next frame.
	return nil
}

// scroll moves the part in sight, and the cursor with it.
func (m *model) scroll(by image.Point) message.Msg {
	m.corner = m.corner.Add(by)
	return m.move(by)
}

// visibleRows keeps the cursor within the table and in sight, and returns the rows there and their most cells.
func (m *model) visibleRows() (rows []row, columns int) {
	count := m.rowsInSight()
	m.cursor.Y = max(min(m.cursor.Y, m.table.Len()-1), 0)
	m.corner.Y = max(min(m.corner.Y, m.cursor.Y, m.table.Len()-count), m.cursor.Y-count+1, 0)
	for i := m.corner.Y; i < min(m.corner.Y+count, m.table.Len()); i++ {
		number, cells := m.table.Row(i)
		rows = append(rows, row{i, number, cells})
		columns = max(columns, len(cells))
	}
	m.cursor.X = max(min(m.cursor.X, columns-1), 0)
	m.corner.X = max(min(m.corner.X, m.cursor.X), 0)
	return rows, columns
}

// A span is where a column lies on the screen.
type span struct{ column, x, width int }

// visibleColumns returns the columns that fit to the right of the numbers of the lines,
// with that of the cursor among them.
func (m *model) visibleColumns(g cells.Grid, rows []row, columns, left int) (spans []span) {
	roles := m.roles()
	for ; ; m.corner.X++ {
		spans = nil
		x := left
		for column := m.corner.X; column < columns && (x+narrowestColumn <= g.W || spans == nil); column++ {
			width := max(narrowestColumn, len(roles.at(column))+2)
			for _, r := range rows {
				isTitle := len(r.cells) == 1 && columns > 1 // It runs on over the other columns.
				if column < len(r.cells) && !isTitle {
					width = max(width, min(g.Width(ink.Plain.In(r.cells[column])), widestColumn))
				}
			}
			spans = append(spans, span{column, x, width})
			x += width + columnGap
		}
		at := m.cursor.X - m.corner.X
		if at <= 0 || at < len(spans) && spans[at].x+spans[at].width <= g.W {
			return spans
		}
	}
}

func (m *model) drawTable(frame cells.Grid) {
	g := frame.Frame(ink.Border)
	if g.H < 2 {
		return
	}
	rows, columns := m.visibleRows()
	digits := len(strconv.Itoa(rows[len(rows)-1].number))
	left := len(" x ") + digits + 2
	spans := m.visibleColumns(g, rows, columns, left)
	m.drawRoles(g, spans)
	for y, r := range rows {
		m.drawRow(g.Part(cells.Box(0, y+1, g.W, 1)), r, digits, spans)
	}
	var captions picture.Captions
	if m.table.Separator != "" {
		captions.Value = []ink.Span{ink.Dim.In("separator: " + m.table.Separator)}
	}
	frame.Caption(cells.Title("Table"), captions)
	m.drawPaging(frame, len(rows), spans, columns)
}

func (m *model) drawRoles(g cells.Grid, spans []span) {
	roles := m.roles()
	for _, s := range spans {
		role := ink.Accent.In(roles.at(s.column) + " ▾").Bold()
		if roles.at(s.column) == noRole {
			role = ink.Dim.In("– ▾")
		}
		role.Style.Reverse = s.column == m.cursor.X
		g.Text(s.x, 0, role)
		m.addButton(g, cells.Box(s.x, 0, s.width+columnGap, 1), func() message.Msg {
			m.cursor.X = s.column
			return m.roleMenu()
		})
	}
}

// drawRow shows whether a line is read, left out by the user or passed over, its number and its cells.
// The cells that hold no cities are dim.
func (m *model) drawRow(g cells.Grid, r row, digits int, spans []span) {
	isChosen := r.number == 0 || m.choice.lines.Has(r.number)
	isRead := m.places == nil || r.number >= m.table.First && r.number <= m.table.Last
	mark := ink.NATS.In("✓")
	colour := ink.Plain
	switch {
	case !isChosen:
		mark = ink.Dim.In("·")
		colour = ink.Dim
	case r.number == m.table.Fault && m.places == nil && r.number > 0:
		mark = ink.Error.In("✗").Bold()
		colour = ink.Error
	case !isRead:
		mark = ink.Dim.In("–")
		colour = ink.Dim
	}
	number := ink.Dim.In(fmt.Sprintf("%*d", digits, r.number))
	number.Style.Reverse = r.index == m.cursor.Y
	if r.number > 0 {
		g.Text(1, 0, mark, ink.Plain.In(" "), number)
	}
	roles := m.roles()
	for _, s := range spans {
		if s.column >= len(r.cells) {
			break
		}
		text := colour.In(r.cells[s.column])
		if colour == ink.Plain && m.places != nil && len(roles) > 0 && roles.at(s.column) == noRole {
			text = ink.Dim.In(text.Text)
		}
		text.Style.Bold = r.index == m.cursor.Y
		width := s.width
		if len(r.cells) == 1 {
			width = g.W
		}
		g.Part(cells.Box(s.x, 0, width, 1)).Text(0, 0, text)
	}
	m.addButton(g, cells.Box(0, 0, len(" x "), 1), func() message.Msg {
		m.cursor.Y = r.index
		return m.choose(m.choice.toggling(m.line()))
	})
	m.addButton(g, cells.Box(0, 0, g.W, 1), func() message.Msg {
		m.cursor.Y = r.index
		return m.linesMenu()
	})
}

// drawPaging says on the frame how many rows and columns are out of sight. A click there turns the page.
func (m *model) drawPaging(frame cells.Grid, rows int, spans []span, columns int) {
	whole := len(spans)
	if last := spans[max(whole-1, 0):]; whole > 1 && last[0].x+last[0].width > frame.W-2 {
		whole--
	}
	x := 1
	for _, way := range []struct {
		arrow  string
		hidden int
		by     image.Point
	}{
		{"↑", m.corner.Y, image.Pt(0, -rows)},
		{"↓", m.table.Len() - m.corner.Y - rows, image.Pt(0, rows)},
		{"←", m.corner.X, image.Pt(-whole, 0)},
		{"→", columns - m.corner.X - whole, image.Pt(whole, 0)},
	} {
		if way.hidden <= 0 {
			continue
		}
		end := frame.Text(x, frame.H-1, ink.Accent.In(" "+way.arrow), ink.Dim.In(fmt.Sprintf(" %d ", way.hidden)))
		m.addButton(frame, cells.Box(x, frame.H-1, end-x, 1), func() message.Msg { return m.scroll(way.by) })
		x = end + 1
	}
}
