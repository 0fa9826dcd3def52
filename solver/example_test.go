package solver_test

import (
	"context"
	"fmt"
	"log"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/solver"
)

// Load an instance, watch a colony work on it, and change a parameter on the way.
func Example() {
	in, err := instances.Load("grid:36", instances.Options{})
	if err != nil {
		log.Fatal(err)
	}
	stop := []solver.StopRule{solver.AfterIterations(500)}
	run, err := solver.Start(context.Background(), in, solver.Config{Algorithm: "acs", Seed: 1, Stop: stop, Paused: true})
	if err != nil {
		log.Fatal(err)
	}
	run.Step()
	fmt.Println("tours so far:", run.Snapshot().Tours)
	if err := run.Set("q0", "0.7"); err != nil {
		log.Fatal(err)
	}
	run.Resume()
	last, err := run.Wait()
	fmt.Println("best:", last.Best, "stopped by:", last.StoppedBy, err)
	// Output:
	// tours so far: 10
	// best: 36 stopped by: iterations <nil>
}

// start returns a paused run of Ant Colony System on a grid of 36 cities.
func start(ctx context.Context) *solver.Run {
	in, err := instances.Load("grid:36", instances.Options{})
	if err != nil {
		log.Fatal(err)
	}
	run, err := solver.Start(ctx, in, solver.Config{Algorithm: "acs", Seed: 1, Paused: true, Interactive: true})
	if err != nil {
		log.Fatal(err)
	}
	return run
}

// Ask "what if?": a fork stays the same as the original run until one of them is changed.
func ExampleRun_Fork() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	run := start(ctx)
	run.Advance(solver.AfterIterations(10))
	same := run.Fork(ctx)
	changed := run.Fork(ctx)
	if err := changed.Set("q0", "0.1"); err != nil {
		fmt.Println(err)
	}
	for _, r := range []*solver.Run{run, same, changed} {
		r.Advance(solver.AfterIterations(20))
	}
	fmt.Println(same.Snapshot().Mean == run.Snapshot().Mean, changed.Snapshot().Mean > run.Snapshot().Mean)
	// Output: true true
}

func ExampleRun_Rewind() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	run := start(ctx)
	run.Advance(solver.AfterIterations(10))
	early := run.Snapshot()
	run.Advance(solver.AfterIterations(200))
	run.Rewind(10)
	fmt.Println(run.Snapshot().Iteration, run.Snapshot().Progress == early.Progress)
	// Output: 10 true
}

// Look at the first ant's first move, with every number behind it.
func ExampleRun_StepExplained() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	move := start(ctx).StepExplained().Move(ctx, 0, 1)
	chances := move.Chances(move.Q0, move.TrailWeight, move.DistanceWeight)
	fmt.Printf(
		"%d options; it took one %v away, with a chance of %.2f\n",
		len(move.Options),
		move.Options[move.Chosen].Distance,
		chances[move.Chosen],
	)
	// Output: 15 options; it took one 1 away, with a chance of 0.91
}

// Add a city in mid-run. The colony keeps its pheromone, and its best tour is mended.
func ExampleRun_Edit() {
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	run := start(ctx)
	run.Advance(solver.AfterIterations(10))
	in := run.Snapshot().Instance
	run.Edit(in.Adding(in.Layout(), 2.5, 2.5))
	fmt.Println(len(run.Snapshot().Tour), "cities on the tour")
	// Output: 37 cities on the tour
}

// Start from a tour of your own. It stays the result unless an ant finds a shorter one.
func ExampleInitialTour() {
	in, err := instances.Load("grid:6", instances.Options{})
	if err != nil {
		log.Fatal(err)
	}
	run, err := solver.Start(context.Background(), in, solver.Config{
		Algorithm:   "mmas",
		InitialTour: solver.InitialTour{Routes: [][]int{{0, 1, 3, 5, 4, 2}}},
		Stop:        []solver.StopRule{solver.AfterIterations(10)},
	})
	if err != nil {
		log.Fatal(err)
	}
	last, _ := run.Wait()
	fmt.Println(last.Tour, last.Best, "found at iteration", last.ImprovedAt)
	// Output: [0 1 3 5 4 2] 6 found at iteration 0
}

func ExampleLowerBound() {
	in, err := instances.Load("grid:36", instances.Options{})
	if err != nil {
		log.Fatal(err)
	}
	length, ok := solver.LowerBound(context.Background(), in, nil)
	fmt.Printf("%.1f %v\n", length, ok)
	// Output: 36.0 true
}
