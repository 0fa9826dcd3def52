// Package worksheet sets one iteration of a small colony as a problem to do on paper.
//
// The iteration is a real one, and the answers are the engine's. A sheet prints rounded numbers, so most
// iterations will not do: problems are drawn until one comes out on paper just as it did in the engine.
package worksheet

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/picture/page"
)

// A colony is an algorithm as the sheets use it.
type colony struct {
	name              string
	parameters        map[string]string
	earlierIterations int // They make the pheromone uneven before the one that is set.
	askUpdates        func(*writer)
}

// The evaporation is quick so that an update shows in two decimals.
// q0 is low so that an ant both exploits and explores.
var colonies = []colony{
	{"as", map[string]string{"evaporation": "0.3"}, 3, (*writer).askAS},
	{"acs", acsParameters, 3, (*writer).askACS},
	{"mmas", map[string]string{"evaporation": "0.2"}, 5, (*writer).askMMAS},
}

var acsParameters = map[string]string{"evaporation": "0.2", "local-decay": "0.1", "q0": "0.6", "sequential": "true"}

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

func indexOf(algorithm string) (int, error) {
	index := slices.Index(Algorithms(), algorithm)
	if index < 0 {
		names := strings.Join(Algorithms(), ", ")
		return 0, fmt.Errorf("there are no worksheets for %q; choose one of %s", algorithm, names)
	}
	return index, nil
}

// New returns the sheet that a seed gives for one of [Algorithms]. Only its answers show the seed.
func New(ctx context.Context, algorithm string, seed uint64) (Sheet, error) {
	index, err := indexOf(algorithm)
	if err != nil {
		return Sheet{}, err
	}
	random := repro.NewStream(seed, index)
	cityCount := 5 + random.Below(2)
	w, err := drawSheet(ctx, colonies[index], cityCount, &random, "")
	if err != nil {
		return Sheet{}, err
	}
	title := page.Title(fmt.Sprintf("Answers: %s, seed %d", w.before.Algorithm.Title, seed))
	return Sheet{w.Questions, slices.Concat(page.Document{title}, w.Answers)}, nil
}

// drawSheet draws problems until one can be done with rounded numbers, and writes that one.
func drawSheet(ctx context.Context, c colony, cityCount int, random *repro.Stream, titleEnd string) (*writer, error) {
	for range mostDraws {
		p, err := drawProblem(ctx, c, cityCount, random)
		if err != nil {
			return nil, err
		}
		w := &writer{problem: p, key: key{algorithm: p.before.Algorithm.Title}}
		w.askTours()
		c.askUpdates(w)
		if !w.rejected {
			w.Questions = slices.Concat(w.introduction(p.before.Algorithm.Title+titleEnd), w.Questions)
			return w, nil
		}
	}
	return nil, errors.New("this seed gives no problem that can be done with rounded numbers; try another")
}

// A writer makes a sheet of a problem, and checks each answer as a student would work it out.
type writer struct {
	Sheet
	*problem
	roundingCheck
	key   key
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

// introduction returns all that is given before the first question.
func (w *writer) introduction(title string) page.Document {
	instructions := page.Document{
		paragraph("Two ants have been round these %d cities %d times. Work out their next iteration.",
			len(w.cities), w.before.Iteration),
		paragraph("An edge is the same both ways. Its length d is rounded to a whole number, and η = 1/d. " +
			"Its pheromone τ began at τ0 = 1."),
		paragraph("Use %s.", w.parameters()),
		paragraph("Round weights to four decimals, and chances and pheromone to two. " +
			"Go on from the rounded numbers, even if chances do not add up to 1."),
	}
	distances := w.matrix("d", func(e edge) string { return number(w.distance(e)) })
	amounts := w.matrix("τ", func(e edge) string { return decimals(w.given(e)) })
	return page.Document{
		page.Title(title),
		page.Blanks{"Name"},
		page.Beside{{w.cities.illustration()}, instructions},
		page.Beside{{distances}, {amounts}},
	}
}

func (w *writer) parameters() string {
	var list []string
	for _, name := range []string{"trail-weight", "distance-weight", "q0", "local-decay", "evaporation"} {
		if p, err := w.before.Algorithm.Parameter(name); err == nil && w.setting(name) > 0 {
			list = append(list, p.Textbook+" = "+number(w.setting(name)))
		}
	}
	return strings.Join(list, ", ") + " and Q = " + number(w.deposit())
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
func (w *writer) given(e edge) float64 { return rounded(pheromone(w.before, e), places) }
