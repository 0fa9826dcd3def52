package study

import (
	"fmt"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/solver"
)

// currentEngine returns this release's engine of the algorithm, or 0 if it lacks that. A program has a digest instead.
func (c Configuration) currentEngine() int {
	if c.Program != nil {
		return 1
	}
	a, _ := solver.Find(c.Algorithm)
	if a.Name == "" {
		return 0
	}
	return a.Engine
}

// engines returns the engine of each of our own algorithms in the plan.
func (p *Plan) engines() map[string]int {
	engines := map[string]int{}
	for _, c := range p.Cases {
		if c.Program == nil {
			engines[c.Algorithm] = c.Engine
		}
	}
	return engines
}

// outdated says how a case's engine differs from this release's, or returns "".
func (c Case) outdated() string {
	name := format.Printable(c.Algorithm)
	current := c.currentEngine()
	switch current {
	case c.Engine:
		return ""
	case 0:
		return fmt.Sprintf("the trials of %s are of an algorithm that this antscope lacks", name)
	default:
		return fmt.Sprintf("the trials of %s are of its engine version %d, and this antscope has %d", name, c.Engine, current)
	}
}

// Outdated returns a note for each algorithm whose trials this release would not repeat.
func (p *Plan) Outdated() (notes []string) {
	for _, c := range p.Cases {
		if note := c.outdated(); note != "" && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
	}
	return notes
}

// CanRun returns an error if some trials belong with those of another engine than this release has.
func (p *Plan) CanRun(slots []Slot) error {
	reasons := map[string]string{}
	for _, c := range p.Cases {
		reasons[c.ID] = c.outdated()
	}
	for _, slot := range slots {
		if reason := reasons[slot.Case]; reason != "" {
			return fmt.Errorf("engines are never mixed: %s; finish the study with the antscope that began it, "+
				"or start it again in another folder with --out", reason)
		}
	}
	return nil
}
