package explain

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
	"github.com/antscope/antscope/ui/internal/cells"
)

// number writes an amount of pheromone. The engine never lets it reach 0, but stops at a floor that means just that.
func number(v float64, digits int) string {
	if math.Abs(v) < 1e-20 {
		return "0"
	}
	return format.Digits(v, digits)
}

// An equation is an update with its numbers: "sum = result", and then what else became of that result.
type equation struct{ sum, result, note string }

func equationOf(u *explain.Update) equation {
	e := equation{sum: format.Digits(1-u.Rate, 4) + " × " + number(u.Before, 4) + " + "}
	result := (1 - u.Rate) * u.Before
	if u.Blend {
		e.sum += format.Digits(u.Rate, 4) + " × "
		result += u.Rate * u.Amount
	} else {
		result += u.Amount
	}
	e.sum += number(u.Amount, 4)
	e.result = number(result, 3)
	switch {
	case u.Adjusted != 0:
		e.note = " → " + number(u.After, 3) + " punished or mutated"
	case u.High > 0 && result > u.High:
		e.note = " → " + number(u.After, 3) + " (τmax)"
	case u.High > 0 && result < u.Low:
		e.note = " → " + number(u.After, 3) + " (τmin)"
	case !u.Blend && u.Tours == 0:
		e.note = ", no deposit"
	case !u.Blend:
		e.note = ", " + format.Count(u.Tours, "deposit", "deposits")
	}
	return e
}

// whyUnchanged says why the end of an iteration left the edge alone.
func whyUnchanged(settings []solver.Setting) string {
	if slices.ContainsFunc(settings, func(s solver.Setting) bool { return s.Name == "no-pheromone" && s.Value != 0 }) {
		return "no pheromone: no tour is rewarded"
	}
	return "the rewarded tour lacks this edge"
}

// drawUpdate writes an update's formula, and under it the same with its numbers.
func (m *model) drawUpdate(g cells.Grid, y int, title, parameter string, u *explain.Update) {
	x := g.Text(0, y, ink.Plain.In(title).Bold())
	if u == nil {
		g.Text(x, y, ink.Dim.In("no change"))
		if parameter == "evaporation" {
			g.Text(2, y+1, ink.Dim.In(whyUnchanged(m.settings)))
		}
		return
	}
	rate := "ρ"
	added := "Δτ"
	if p, err := m.Runs.Algorithm().Parameter(parameter); err == nil {
		rate = m.Display.Notation.Name(p)
	}
	if u.Blend && parameter == "local-decay" && u.Amount == 1 {
		added = rate + "·τ0"
	} else if u.Blend {
		added = rate + "·Δτ"
	}
	formula := ink.Plain.In(fmt.Sprintf("τ ← (1−%s)·τ + %s", rate, added))
	e := equationOf(u)
	if x+g.Width(formula) > g.W { // Greek is long in ASCII.
		g.Part(cells.Box(0, y, g.W, 1)).Clear()
		short, _, _ := strings.Cut(title, ",")
		x = g.Text(0, y, ink.Plain.In(short+": ").Bold())
	}
	g.Text(x, y, formula)
	g.Text(1, y+1, ink.Dim.In(e.sum+" = "), ink.NATS.In(e.result).Bold(), ink.Dim.In(e.note))
}
