package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/cells"
)

// A choice is one option of a move, ready to show.
type choice struct {
	explain.Option
	letter        string
	attraction    float64
	chance, would float64 // As the ant had it, and under the parameters as they now are.
	taken         bool
}

// choicesOf returns a move's options, the most attractive first,
// and whether the user has since changed what decides their chances.
func choicesOf(move *explain.Move, settings []solver.Setting) (all []choice, whatIf bool) {
	then := [3]float64{move.Q0, move.TrailWeight, move.DistanceWeight}
	now := then
	for _, s := range settings {
		if i := slices.Index([]string{"q0", "trail-weight", "distance-weight"}, s.Name); i >= 0 {
			now[i] = s.Value
		}
	}
	chances := move.Chances(then[0], then[1], then[2])
	would := move.Chances(now[0], now[1], now[2])
	for i, o := range move.Options {
		attraction := math.Pow(o.Tau, move.TrailWeight) * math.Pow(o.Eta, move.DistanceWeight)
		all = append(all, choice{o, "", attraction, chances[i], would[i], i == move.Chosen})
	}
	slices.SortStableFunc(all, func(a, b choice) int {
		return cmp.Or(cmp.Compare(b.chance, a.chance), cmp.Compare(b.attraction, a.attraction))
	})
	for i := range all {
		all[i].letter = "?"
		if i < 26 {
			all[i].letter = format.Letter(i)
		}
	}
	return all, now != then && len(all) > 1
}

// listed returns the choices that fit in so many rows, among them the one taken.
// If that is not all, a row is left for the rest.
func listed(all []choice, rows int) []choice {
	rows = min(rows, 26)
	if len(all) <= rows {
		return all
	}
	shown := slices.Clone(all[:max(rows-1, 1)])
	if taken := slices.IndexFunc(all, func(c choice) bool { return c.taken }); taken >= len(shown) {
		shown[len(shown)-1] = all[taken]
	}
	return shown
}

// A column is one of the table's numbers.
type column struct {
	title, note string
	width       int
	text        func(choice) string
}

// scaledColumn returns a column whose numbers share a power of ten, which is written under its title.
func scaledColumn(title, note string, width int, all []choice, value func(choice) float64) column {
	most := 0.0
	unit := 1.0
	for _, c := range all {
		most = max(most, value(c))
	}
	if power := math.Floor(math.Log10(most)); most > 0 && !math.IsInf(most, 0) && (power < -1 || power > 4) {
		unit = math.Pow(10, power)
		note = fmt.Sprintf("×1e%d", int(power))
	}
	decimals := max(2-int(math.Log10(max(most/unit, 1))), 0)
	if most/unit < 1 || width > 6 {
		decimals++
	}
	return column{title, note, width, func(c choice) string {
		if !stats.Finite(value(c)) {
			return "huge"
		}
		return strconv.FormatFloat(value(c)/unit, 'f', decimals, 64)
	}}
}

func percent(share float64) string {
	switch {
	case share > 0 && share < 0.0005:
		return "<0.1%"
	case share >= 0.9995:
		return format.Digits(math.Floor(1000*share+1e-6)/10, 4) + "%"
	}
	return fmt.Sprintf("%.1f%%", 100*share)
}

// columnsOf returns the numbers that decide a move.
func columnsOf(all []choice) []column {
	eta := "1/d"
	if slices.ContainsFunc(all, func(c choice) bool { return c.Distance > 0 && c.Eta*c.Distance > 1+1e-6 }) {
		eta = "≥1/d" // ehf has raised some.
	}
	return []column{
		scaledColumn("d", "", 6, all, func(c choice) float64 { return c.Distance }),
		scaledColumn("τ", "×τ0", 6, all, func(c choice) float64 { return c.Tau }),
		scaledColumn("η", eta, 6, all, func(c choice) float64 { return c.Eta }),
		scaledColumn("attract.", "", 9, all, func(c choice) float64 { return c.attraction }),
		{"chance", "", 7, func(c choice) string { return percent(c.chance) }},
	}
}

// narrowed returns the columns that fit a width. The distance goes first, as η says the same, and then the attraction.
func narrowed(columns []column, width int) []column {
	for _, title := range []string{"d", "attract."} {
		sum := 0
		for _, c := range columns {
			sum += c.width
		}
		if sum > width {
			columns = slices.DeleteFunc(columns, func(c column) bool { return c.title == title })
		}
	}
	return columns
}

func (m *model) drawTable(frame cells.Grid, all []choice, whatIf bool) (shown []choice) {
	g := frame.Frame(ink.Border)
	columns := columnsOf(all)
	if whatIf {
		columns = append(columns, column{"what if", "", 8, func(c choice) string { return percent(c.would) }})
	}
	names := 3
	if g.W >= 62 {
		names = 15
		columns[3].title = "attraction"
		columns[3].width = 11
	}
	columns = narrowed(columns, g.W-names)
	shown = listed(all, g.H-2)
	end := names
	for _, c := range columns {
		end += c.width
		g.TextRight(end, 0, ink.Plain.In(c.title).Bold())
		g.TextRight(end, 1, ink.Dim.In(c.note))
		for y, option := range shown {
			g.TextRight(end, 2+y, option.ink().In(c.text(option)))
		}
	}
	rest := choice{chance: 1, would: 1}
	longest := max(all[0].chance, all[0].would)
	for y, option := range shown {
		rest.chance -= option.chance
		rest.would -= option.would
		bar := ink.Best
		if option.taken {
			g.Text(0, 2+y, ink.Accent.In("▸"))
			bar = ink.Accent
		}
		g.Text(1, 2+y, option.ink().In(option.letter).Bold())
		g.Part(cells.Box(3, 2+y, names-3, 1)).Text(0, 0, option.ink().In(m.Board.Run().Label(option.City)))
		if whatIf {
			g.Bar(end+1, 2+y, g.W-end-2, option.would/longest, ink.NATS)
		} else {
			g.Bar(end+1, 2+y, g.W-end-2, option.chance/longest, bar)
		}
	}
	if hidden := len(all) - len(shown); hidden > 0 {
		g.Text(1, 2+len(shown), ink.Dim.In(fmt.Sprint(hidden, " more")))
		if whatIf {
			g.TextRight(end, 2+len(shown), ink.Dim.In(percent(max(rest.would, 0))))
			end -= 8
		}
		g.TextRight(end, 2+len(shown), ink.Dim.In(percent(max(rest.chance, 0))))
	}
	m.captionTable(frame, all, whatIf)
	return shown
}

func (m *model) captionTable(frame cells.Grid, all []choice, whatIf bool) {
	formula := fmt.Sprintf("attraction = τ^%g·η^%g", m.move.TrailWeight, m.move.DistanceWeight)
	c := picture.Captions{Value: []ink.Span{ink.Dim.In(formula)}}
	if whatIf {
		c.Add(ink.NATS, "what if: with the present values")
	} else if m.story.Empty() {
		c.Add(ink.Accent, m.verdict(all, frame.W-4))
	}
	title := format.Count(len(all), "option", "options")
	if m.move.Beyond {
		title = "Candidates used up: " + title
	}
	frame.Caption(cells.Title(title), c)
}

func (c choice) ink() ink.Ink {
	if c.taken {
		return ink.Accent
	}
	return ink.Plain
}
