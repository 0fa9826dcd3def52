package dialog

import (
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/message"
)

// NewSolver returns the list of algorithms, with those that fit the chosen run's instance first.
func NewSolver(st *live.Runs) Dialog {
	var options, unfit []Option
	algorithms := solver.Algorithms()
	if own, ok := st.OwnProgram(); ok {
		algorithms = slices.Insert(algorithms, 0, own)
	}
	for _, a := range algorithms {
		if a.Solves(st.Chosen().Snapshot.Instance) == nil {
			options = append(options, Option{a.Name, a.Summary})
		} else {
			unfit = append(unfit, Option{a.Name, "not for this instance"})
		}
	}
	present := max(slices.IndexFunc(options, func(o Option) bool { return o.Name == st.Algorithm().Name }), 0)
	return NewPicker("Choose a solver", "type to narrow the list", append(options, unfit...), present, func(name string) message.Msg {
		return message.Sequence{live.Switch{Algorithm: name}, Close{}}
	})
}
