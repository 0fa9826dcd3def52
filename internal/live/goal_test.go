package live

import (
	"math"
	"testing"

	"github.com/antscope/antscope/internal/base/repro"
)

// forOneRunAndForARace runs a test on a run that keeps its own pace, and on runs that a pacer leads.
func forOneRunAndForARace(t *testing.T, test func(t *testing.T, d *driver)) {
	t.Run("one run", func(t *testing.T) { test(t, newDriver(t, Iterations, "acs")) })
	t.Run("a race", func(t *testing.T) { test(t, newDriver(t, Tours, "acs", "mmas")) })
}

// A user who is tired of waiting asks again, at any moment between a task and its answer.
func TestAskingForAGoalAgainNeverLeadsPastIt(t *testing.T) {
	forOneRunAndForARace(t, func(t *testing.T, d *driver) {
		d.do(Pace{PerSecond: math.Inf(1)})
		random := repro.NewStream(1)
		for goal := 7; goal < 300; goal += 7 {
			var due []func() Command
			do := func(c Command) {
				output, err := d.Do(c)
				if err != nil {
					t.Fatal(err)
				}
				for _, task := range output.Tasks {
					if !task.Optional {
						due = append(due, task.Run)
					}
				}
				for _, timer := range output.Timers {
					due = append(due, func() Command { return timer.Then })
				}
			}
			ask := func() { do(RunTo{Iteration: goal, Rush: random.Below(2) == 0}) }
			ask()
			for asked := 0; len(due) > 0; due = due[1:] {
				answer := due[0]()
				if asked < 4 && random.Below(2) == 0 {
					asked++
					ask()
				}
				do(answer)
			}
			if !d.Reached(goal) || d.Iteration() != goal {
				t.Fatalf("the way to iteration %d ended at %d", goal, d.Iteration())
			}
		}
	})
}

func TestARushShowsItsProgressAndCanBePaused(t *testing.T) {
	forOneRunAndForARace(t, func(t *testing.T, d *driver) {
		output, _ := d.Do(rushTo(40))
		output, _ = d.Do(output.Tasks[0].Run())
		if d.Paused() || !d.Rushing() || d.Iteration() != 1 {
			t.Fatalf("after one frame, it is at iteration %d and paused is %v", d.Iteration(), d.Paused())
		}
		d.do(Pause{Paused: true}, output.Tasks[len(output.Tasks)-1].Run())
		if !d.Paused() || d.Rushing() || d.Iteration() > 3 {
			t.Fatalf("a pause came at iteration %d", d.Iteration())
		}
		d.do(Pace{PerSecond: math.Inf(1)}, Pause{Paused: false})
		for !d.Paused() {
			d.fireTimers()
		}
		if d.Iteration() != 40 {
			t.Errorf("it went on to iteration %d", d.Iteration())
		}
	})
}
