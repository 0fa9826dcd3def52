package explain

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/solver/explain"
)

func TestTheTableOfAMoveFollowsThePlainFormula(t *testing.T) {
	in, err := instances.Load("europe", instances.Options{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := solver.Start(t.Context(), in, solver.Config{Algorithm: "acs", Seed: 1, Paused: true})
	if err != nil {
		t.Fatal(err)
	}
	run.Advance(solver.AfterIterations(20))
	move := run.StepExplained().Move(t.Context(), 0, 3)
	if err := errors.Join(run.Set("q0", "0.75"), run.Set("distance-weight", "3")); err != nil {
		t.Fatal(err)
	}
	all, whatIf := choicesOf(move, run.Snapshot().Settings)
	if !whatIf {
		t.Error("the changes were not noticed")
	}
	for _, c := range []struct {
		q0, beta float64
		chance   func(choice) float64
	}{{0.9, 2, func(c choice) float64 { return c.chance }}, {0.75, 3, func(c choice) float64 { return c.would }}} {
		attraction := func(o choice) float64 { return o.Tau * math.Pow(1/o.Distance, c.beta) }
		total := 0.0
		most := 0.0
		for _, o := range all {
			total, most = total+attraction(o), max(most, attraction(o))
		}
		for _, o := range all {
			want := (1 - c.q0) * attraction(o) / total
			if attraction(o) == most {
				want += c.q0
			}
			if math.Abs(c.chance(o)-want) > 1e-6 {
				t.Errorf("q0 %v: option %s has %v, want %v", c.q0, o.letter, c.chance(o), want)
			}
		}
	}
}

// printed returns the least and the greatest number that rounds to a column's text.
func printed(t *testing.T, c column, option choice) (low, high float64) {
	t.Helper()
	text := strings.Trim(c.text(option), "<%")
	unit := 1.0
	if power, scaled := strings.CutPrefix(c.note, "×1e"); scaled {
		unit = parse(t, "1e"+power)
	}
	_, decimals, _ := strings.Cut(text, ".")
	slack := math.Pow(10, -float64(len(decimals)))
	return max(parse(t, text)-slack, 0) * unit, (parse(t, text) + slack) * unit
}

func parse(t *testing.T, text string) float64 {
	t.Helper()
	v, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return v
}

func checkEquation(t *testing.T, u *explain.Update) {
	t.Helper()
	if u == nil {
		return
	}
	e := equationOf(u)
	sum := 0.0
	for term := range strings.SplitSeq(e.sum, " + ") {
		product := 1.0
		for factor := range strings.SplitSeq(term, " × ") {
			product *= parse(t, factor)
		}
		sum += product
	}
	last := e.result
	if words := strings.Fields(e.note); strings.Contains(e.note, "→") {
		last = words[1]
	}
	if math.Abs(sum-parse(t, e.result)) > 0.006*sum || math.Abs(parse(t, last)-u.After) > 0.006*u.After+1e-20 || strings.Contains(e.sum, "e-2") {
		t.Fatalf("%+v is printed as %+v", u, e)
	}
}

func checkChances(t *testing.T, move *explain.Move, all []choice) {
	t.Helper()
	columns := columnsOf(all)
	least := 0.0
	most := 0.0
	q0 := move.Q0
	if move.Greedy {
		q0 = 1
	}
	for _, o := range all {
		low, high := printed(t, columns[3], o)
		least += low
		most += high
	}
	for i, o := range all {
		_, far := printed(t, columns[0], o)
		tauLow, tauHigh := printed(t, columns[1], o)
		etaLow, etaHigh := printed(t, columns[2], o)
		low, high := printed(t, columns[3], o)
		if high < math.Pow(tauLow, move.TrailWeight)*math.Pow(etaLow, move.DistanceWeight) || low > math.Pow(tauHigh, move.TrailWeight)*math.Pow(etaHigh, move.DistanceWeight) ||
			etaHigh < 1/far || columns[2].note == "1/d" && math.Abs(o.Eta*o.Distance-1) > 1e-5 {
			t.Fatalf("the attraction of %+v does not follow from its terms", o)
		}
		greedy := 0.0
		if i == 0 {
			greedy = q0
		}
		if chanceLow, chanceHigh := printed(t, columns[4], o); chanceHigh/100 < greedy+(1-q0)*low/most || chanceLow/100 > greedy+(1-q0)*high/least {
			t.Fatalf("the chance of %+v does not follow from the attractions", o)
		}
	}
	if (move.Q < q0 || move.Forced) && !all[0].taken || q0 > 0 && all[0].City != move.Options[move.Best].City {
		t.Fatalf("the first option, %+v, is not the one that exploiting takes", all[0])
	}
}

func TestEveryPrintedEquationAndChanceFollowsFromItsPrintedTerms(t *testing.T) {
	in, err := instances.Load("grid:25", instances.Options{}) // It is full of ties.
	if err != nil {
		t.Fatal(err)
	}
	options := []string{
		"candidates=15", "local-update=zero", "local-update=none", "no-pheromone=on", "ants=1", "sequential=on", "deposit=iteration", "distance-weight=0 q0=0.5",
		"candidates=3 q0=0.5 distance-weight=0", "candidates=3 beyond=best", "candidates=3 beyond=nearest", "local-search=2opt", "trail-weight=2 evaporation=0.7",
	}
	for _, a := range solver.Algorithms() {
		for _, option := range options {
			config := solver.Config{Algorithm: a.Name, Seed: 1, Paused: true, Parameters: map[string]string{"ants": "3"}}
			for pair := range strings.FieldsSeq(option) {
				name, value, _ := strings.Cut(pair, "=")
				config.Parameters[name] = value
			}
			if _, lacks := config.Settings(in); lacks != nil && a.Name == "acs" {
				t.Fatal(lacks)
			} else if lacks != nil || !a.Explains(in) {
				continue
			}
			t.Run(a.Name+" "+option, func(t *testing.T) {
				run, _ := solver.Start(t.Context(), in, config)
				for _, iteration := range []int{0, 60} {
					run.Advance(solver.AfterIterations(iteration))
					explained := run.StepExplained()
					for number := 1; number <= in.Len(); number += 2 {
						if move := explained.Move(t.Context(), 0, number); move != nil {
							all, _ := choicesOf(move, nil)
							checkEquation(t, move.Local)
							checkEquation(t, move.Global)
							checkChances(t, move, all)
						}
					}
				}
			})
		}
	}
}
