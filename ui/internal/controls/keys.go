package controls

import (
	"math"
	"slices"

	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/ui/internal/dialog"
	"github.com/antscope/antscope/ui/internal/keymap"
	"github.com/antscope/antscope/ui/internal/message"
)

// The keys for the runs. Each screen lists those that it offers.
var (
	Wipe = keymap.Parameters.Send("x", "wipe the pheromone",
		message.Sequence{live.Wipe{}, message.Say("Pheromone wiped. The best tour is kept.")}, "x")
	Step    = keymap.Run.Send(".", "one iteration on", live.Step{}, ".")
	Restart = keymap.Run.TwoWays("n N", "restart: same, new seed", restart, "n", "N")
	Quit    = keymap.Run.Send("q ctrl+c", "quit", quit{}, "q", "ctrl+c")
)

// StepBack returns the key that goes one iteration back. Runs that cannot do that are not paused for it.
func StepBack(runs *live.Runs) keymap.Binding {
	return keymap.Run.Do(",", "one iteration back", func() message.Msg {
		return message.Sequence{message.Fail(runs.Refusal(live.Rewind{})), message.Hold(stepBack{})}
	}, ",")
}

// restart keeps the seed for the first of its two keys.
func restart(way int) message.Msg { return live.Restart{NewSeed: way > 0} }

// Pause returns the key that pauses and resumes a simulation.
func Pause(p live.Simulation) keymap.Binding {
	return keymap.Run.Do("space", "pause, resume", func() message.Msg { return live.Pause{Paused: !p.Paused()} }, " ")
}

// paces are the speeds that + and - step through, in iterations a second.
var paces = []float64{0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 5000, math.Inf(1)}

// Pace returns the keys that change the speed of a simulation.
// If slowest is not nil, it is the step below the slowest pace.
func Pace(st *live.Runs, p live.Simulation, slowest message.Msg) keymap.Binding {
	return keymap.Run.TwoWays("- +", "slower, faster", func(way int) message.Msg {
		i, exact := slices.BinarySearch(paces, st.Pace())
		if exact || way < 0 {
			i += way
		}
		if i < 0 && slowest != nil {
			return slowest
		}
		pace := paces[min(max(i, 0), len(paces)-1)]
		if p.Paused() {
			return message.Sequence{live.Pace{PerSecond: pace}, message.Say("Speed: %s, once you resume.", p.Speed(pace))}
		}
		return live.Pace{PerSecond: pace}
	}, "-", "+", "_", "=")
}

// Solver returns the key that chooses another algorithm.
func Solver(st *live.Runs) keymap.Binding {
	return keymap.Run.Do("s", "choose a solver", func() message.Msg { return dialog.Show(dialog.NewSolver(st)) }, "s")
}
