// Package worksheet sets one iteration of a small colony as a problem to do on paper.
//
// The iteration is a real one, and the answers are the engine's. A sheet prints rounded numbers, so most
// iterations will not do: problems are drawn until one comes out on paper just as it did in the engine.
package worksheet

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture/page"
)

// A colony is an algorithm as the sheets use it.
type colony struct {
	name       string
	parameters map[string]string
	before     int // How many iterations make the pheromone uneven before the one that is set.
	askUpdates func(*writer)
}

// The evaporation is quick so that an update shows in two decimals, and q0 is low so that an ant both exploits and explores.
var colonies = []colony{
	{"as", map[string]string{"evaporation": "0.3"}, 3, (*writer).askAS},
	{"acs", map[string]string{"evaporation": "0.2", "local-decay": "0.1", "q0": "0.6", "sequential": "true"}, 3, (*writer).askACS},
	{"mmas", map[string]string{"evaporation": "0.2"}, 5, (*writer).askMMAS},
}

// Algorithms returns the names of those that have sheets.
func Algorithms() (names []string) {
	for _, c := range colonies {
		names = append(names, c.name)
	}
	return names
}

// A Sheet is a problem and its worked answers.
type Sheet struct{ Questions, Answers page.Document }

// mostDraws is a hundred times what a sheet usually takes.
const mostDraws = 20_000

// New returns the sheet that a seed gives for one of [Algorithms].
func New(ctx context.Context, algorithm string, seed uint64) (Sheet, error) {
	i := slices.Index(Algorithms(), algorithm)
	if i < 0 {
		return Sheet{}, fmt.Errorf("there are no worksheets for %q; choose one of %s", algorithm, strings.Join(Algorithms(), ", "))
	}
	random := repro.NewStream(seed, i)
	cities := 5 + random.Below(2)
	for range mostDraws {
		p, err := drawProblem(ctx, colonies[i], cities, &random)
		if err != nil {
			return Sheet{}, err
		}
		w := &writer{problem: p}
		w.introduce(seed)
		w.askTours()
		colonies[i].askUpdates(w)
		if !w.unfit {
			return w.Sheet, nil
		}
	}
	return Sheet{}, fmt.Errorf("seed %d gives no problem that can be done with rounded numbers; try another", seed)
}

// A writer makes a sheet of a problem, and works it in pencil on the way.
type writer struct {
	Sheet
	*problem
	pencil
	asked int
}

func paragraph(format string, args ...any) page.Paragraph {
	return page.Paragraph(fmt.Sprintf(format, args...))
}

// ask adds a question and its answer, under the same numbered heading.
func (w *writer) ask(title string, question, answer page.Document) {
	w.asked++
	heading := page.Document{page.Heading(fmt.Sprintf("%d. %s", w.asked, title))}
	w.Questions = slices.Concat(w.Questions, heading, question)
	w.Answers = slices.Concat(w.Answers, heading, answer)
}

// introduce writes all that is given before the first question.
func (w *writer) introduce(seed uint64) {
	title := fmt.Sprintf("%s, sheet %d", w.before.Algorithm.Title, seed)
	w.Answers = page.Document{page.Title("Answers: " + title)}
	w.Questions = page.Document{
		page.Title(title),
		page.Beside{{w.cities.illustration()}, {
			paragraph("Two ants have been round these %d cities %d times. Work out their next iteration.", len(w.cities), w.before.Iteration),
			paragraph("An edge is the same both ways. Its length d is rounded to a whole number, and η = 1/d. " +
				"Its pheromone τ began at τ0 = 1."),
			paragraph("Use %s.", w.parameters()),
			paragraph("Round weights to four decimals, and chances and pheromone to two. Go on from the rounded numbers, even if chances do not add up to 1."),
		}},
		page.Beside{
			{page.Heading("Distances"), w.matrix("d", func(e edge) string { return plain(w.distance(e)) })},
			{page.Heading("Pheromone"), w.matrix("τ", func(e edge) string { return decimals(w.given(e)) })},
		},
	}
}

func (w *writer) parameters() string {
	var list []string
	for _, name := range []string{"trail-weight", "distance-weight", "q0", "local-decay", "evaporation"} {
		if p, err := w.before.Algorithm.Parameter(name); err == nil && w.setting(name) > 0 {
			list = append(list, p.Textbook+" = "+plain(w.setting(name)))
		}
	}
	return strings.Join(list, ", ") + " and Q = " + plain(w.deposit())
}

func (w *writer) matrix(symbol string, cell func(edge) string) page.Table {
	table := page.Table{{symbol}}
	for from := range w.cities {
		table[0] = append(table[0], name(from))
		row := []string{name(from)}
		for to := range w.cities {
			if to == from {
				row = append(row, "–")
			} else {
				row = append(row, cell(between(from, to)))
			}
		}
		table = append(table, row)
	}
	return table
}

// given returns the pheromone on an edge as the sheet prints it.
func (w *writer) given(e edge) float64 { return rounded(level(w.before, e), places) }
