package sliders

import (
	"slices"

	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
)

// allKey shows all the parameters, or the few again.
const allKey = "M"

// fewest is how many parameters the panel shows at least, if the algorithm has so many.
const fewest = 4

// classSymbols are those of the parameters that a class works with.
var classSymbols = []string{"q0", "ρ", "α", "β", "ξ"}

// shown returns the indices of the parameters that the panel lists.
func (m *Model) shown() []int {
	if m.showsAll {
		return indices(m.simulation.Settings(), func(int) bool { return true })
	}
	return m.few()
}

// few returns the indices of the parameters that are listed until the user asks for all: those that
// a class works with, and any that is not at its default. The first of the others fill a short list.
func (m *Model) few() []int {
	settings := m.simulation.Settings()
	forClass := func(i int) bool {
		return slices.Contains(classSymbols, m.options.Notation.Symbol(settings[i].Parameter))
	}
	few := indices(settings, forClass)
	for i, s := range settings {
		tooShort := len(few) < fewest || len(settings) <= fewest+1 // To hide just one would save no room.
		if !forClass(i) && (tooShort || s.Value != s.Default || i == m.chosen) {
			few = append(few, i)
		}
	}
	slices.Sort(few)
	return few
}

func indices(settings []solver.Setting, wanted func(i int) bool) (found []int) {
	for i := range settings {
		if wanted(i) {
			found = append(found, i)
		}
	}
	return found
}

// step chooses the next parameter in the list, or the one before it. A step past either end of the few shows all.
func (m *Model) step(way int) {
	count := len(m.simulation.Settings())
	if count == 0 {
		return
	}
	shown := m.shown()
	next := slices.Index(shown, m.chosen) + way
	if next >= 0 && next < len(shown) {
		m.chosen = shown[next]
		return
	}
	m.showsAll = len(m.few()) < count
	m.chosen = (m.chosen + way + count) % count
}

// toggleAll shows all the parameters, or the few again.
func (m *Model) toggleAll() message.Msg {
	m.showsAll = !m.showsAll
	if !m.showsAll {
		chosen := m.chosen
		m.chosen = 0
		if slices.Contains(m.few(), chosen) {
			m.chosen = chosen
		}
	}
	return nil
}
