package dialog

import (
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
)

// NewSolver returns the list of algorithms. Those that can solve the chosen run's instance come first.
func NewSolver(runs *live.Runs) Dialog {
	algorithms := solver.Algorithms()
	if own, ok := runs.OwnProgram(); ok {
		algorithms = slices.Insert(algorithms, 0, own)
	}
	var suitable, unsuitable []Option
	cursor := 0
	for _, a := range algorithms {
		if a.Solves(runs.Chosen().Snapshot.Instance) != nil {
			unsuitable = append(unsuitable, Option{a.Name, "not for this instance"})
			continue
		}
		if a.Name == runs.Algorithm().Name {
			cursor = len(suitable)
		}
		suitable = append(suitable, Option{a.Name, a.Summary})
	}
	pick := func(name string) message.Msg { return message.Sequence{live.Switch{Algorithm: name}, Close{}} }
	return NewPicker("Choose a solver", "type to narrow the list", append(suitable, unsuitable...), cursor, pick)
}
