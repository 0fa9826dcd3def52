package ui

import (
	"image"
	"slices"
	"strings"

	"github.com/antscope/antscope/solver"
)

const mostSides = 4

// A race is the mode with several runs side by side: the rivals of a comparison, or the branches of a fork.
type race struct{}

// fork adds a twin of the chosen run, and turns the keys to it.
func (m *model) fork() {
	if len(m.stage.sides) == mostSides {
		m.say("There is room for %d runs. Press esc to keep the chosen one.", mostSides)
		return
	}
	m.whenStill(func(m *model, wasPaused bool) {
		twin := m.session.fork(m.ctx)
		if twin == nil {
			return
		}
		from, sides := slices.Index(m.stage.sides, m.session), append(slices.Clone(m.stage.sides), twin)
		m.put(sides, len(sides)-1, m.stage.level(), wasPaused)
		m.say("%s is a twin of %s, and stays so until you change one of its parameters.", seriesMark(len(sides)-1), seriesMark(from))
	})
}

func (race) keys() keyGroup {
	next := func(m *model, way int) {
		sides := m.stage.sides
		m.chooseSide(sides[(slices.Index(sides, m.session)+len(sides)+way)%len(sides)])
	}
	return keyGroup{"Side by side", []binding{
		bind("tab", "choose a side to tune", twoWays(next), "shift+tab", "tab"),
		bind("esc", "keep only that side", do((*model).back), "esc"),
	}}
}

func (race) refuses(_ *model, key string) string {
	return among(key, "That needs a single run. Esc leads back to one, and tab chooses which.", "m", "c", "s", "o")
}

func (race) leave(m *model) {
	m.whenStill(func(m *model, wasPaused bool) {
		m.say("Kept %s.", m.sideName(m.session))
		m.put([]*session{m.session}, 0, byIterations, wasPaused)
	})
}

func (race) hints(m *model) []hint {
	back := hint{"esc", "keep " + seriesMark(slices.Index(m.stage.sides, m.session)), 0}
	if m.enlarged > 0 {
		back.meaning = "back"
	}
	return []hint{
		{"tab", "other side", 0}, {"↑↓←→", "tune", 1}, back, {"space", "pause", 1},
		{".", "step", 5}, {"+ -", "speed", 3}, {"1-4", "enlarge", 4}, {"n", "restart", 6}, {"f", "fork", 7},
	}
}

// sideName returns a side's letter, and what sets it apart from the others.
func (m *model) sideName(s *session) string {
	return strings.TrimSuffix(seriesMark(slices.Index(m.stage.sides, s))+": "+m.distinction(s), ": ")
}

// distinction returns a side's algorithm if the others' differ, and the parameters in which it differs
// from the first side with that algorithm. That side gets those in which any other differs from it.
func (m *model) distinction(s *session) string {
	var words []string
	differs := func(is func(other *session) bool) bool { return slices.ContainsFunc(m.stage.sides, is) }
	alike := func(other *session) bool { return other.algorithm().Name == s.algorithm().Name }
	if differs(func(other *session) bool { return !alike(other) }) {
		words = append(words, s.algorithm().Name)
	}
	first := m.stage.sides[slices.IndexFunc(m.stage.sides, alike)]
	for _, p := range s.algorithm().Parameters {
		if differs(func(other *session) bool {
			return alike(other) && (s == first || other == first) && other.given(p) != s.given(p)
		}) {
			words = append(words, m.display.Notation.Name(p)+" "+s.given(p))
		}
	}
	wipes := func(s *session) (count int) {
		for _, c := range s.snapshot.Changes {
			count += one(c.Name == solver.Wipe && !c.Automatic)
		}
		return count
	}
	if differs(func(other *session) bool { return wipes(other) < wipes(s) }) {
		words = append(words, "wiped")
	}
	return strings.Join(words, ", ")
}

// given returns a parameter's value as the run was last told it, whatever the algorithm has made of it since.
func (s *session) given(p solver.Parameter) string {
	if value, ok := s.pending[p.Name]; ok {
		return p.Format(value)
	}
	for _, c := range slices.Backward(s.snapshot.Changes) {
		if c.Name == p.Name && !c.Automatic {
			return c.Value
		}
	}
	if i := slices.IndexFunc(s.snapshot.Initial, func(s solver.Setting) bool { return s.Name == p.Name }); i >= 0 {
		return p.Format(s.snapshot.Initial[i].Value)
	}
	return s.Config.Parameters[p.Name]
}

func (race) arrange(m *model, body image.Rectangle) arrangement {
	a, asked := m.arrangeShown(body)
	w, h, sides := body.Dx(), body.Dy(), len(m.stage.sides)
	switch {
	case asked:
	case w < 60 || h < 12:
		a.panels[1], a.table = cutBottom(body, (sides+3)*one(h >= 14))
	case h < 20:
		a.panels[0], a.panels[1] = cutRight(body, w/3)
	default:
		var bottom, right image.Rectangle
		a.panels[0], bottom = cutBottom(body, max(h*9/20, 9+sides))
		a.panels[1], right = cutRight(bottom, min(w/2, 58))
		a.table, a.parameters = cutBottom(right, right.Dy()-sides-2-one(h >= 30))
		if w >= 140 && m.panel(3) != nil {
			a.panels[1], a.panels[2] = cutRight(a.panels[1], a.panels[1].Dx()*2/5)
		}
	}
	return a
}

// tiles divides a box among the runs: in a row, or in two where that gives larger maps.
func (m *model) tiles(box image.Rectangle) (tiles []image.Rectangle) {
	count := len(m.stage.sides)
	scale := func(rows int) float64 { return m.session.scaleIn(box.Dx()/((count+rows-1)/rows), box.Dy()/rows) }
	rows := 1 + one(count > 1 && scale(2) > 1.1*scale(1))
	columns := (count + rows - 1) / rows
	for i := range count {
		x, y := i%columns, i/columns
		tile := image.Rect(box.Dx()*x/columns, box.Dy()*y/rows, box.Dx()*(x+1)/columns, box.Dy()*(y+1)/rows)
		tiles = append(tiles, tile.Add(box.Min))
	}
	return tiles
}
