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
