package solver

import (
	"context"
	"runtime"
	"testing"
	"time"

	"github.com/antscope/antscope/instances"
	"github.com/antscope/antscope/internal/base/repro"
	"github.com/antscope/antscope/internal/dev/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// benchmarkTours runs an algorithm on one thread, an iteration an operation, with all of a run's own work included.
func benchmarkTours(b *testing.B, algorithm string, parameters map[string]string, names ...string) {
	for _, name := range names {
		b.Run(name, func(b *testing.B) {
			in := solvertest.Load(b, fixture.Data(b, "tsplib/"+name+".tsp"))
			b.ReportAllocs()
			b.ResetTimer()
			s := solve(
				b,
				in,
				Config{Algorithm: algorithm, Parameters: parameters, Seed: 1, Threads: 1, Stop: []StopRule{AfterIterations(b.N)}},
			)
			gap, _ := in.Gap(s.Best)
			b.ReportMetric(float64(s.Tours)/b.Elapsed().Seconds(), "tours/s")
			b.ReportMetric(gap, "%gap")
		})
	}
}

func BenchmarkACS(b *testing.B) {
	benchmarkTours(b, "acs", nil, "kroA100", "pcb442", "rat783", "pr2392")
}

func BenchmarkACS3Opt(b *testing.B) { benchmarkTours(b, "acs3opt", nil, "rat783", "pr2392") }

func BenchmarkMMAS(b *testing.B) {
	benchmarkTours(b, "mmas", map[string]string{"candidates": "20", "evaporation": "0.2"}, "rat783", "pr2392")
}

func BenchmarkMMAS3Opt(b *testing.B) {
	benchmarkTours(b, "mmas", map[string]string{"candidates": "20", "local-search": "3opt"}, "rat783", "fl1577", "pr2392")
}

func BenchmarkFocused(b *testing.B) {
	benchmarkTours(b, "focused", nil, "rat783", "pr2392", "d15112", "pla85900")
}

// BenchmarkSetUp times the way to the first tour.
func BenchmarkSetUp(b *testing.B) {
	sixPlaces := solvertest.Points(b, 20_000, func(_ int, random *repro.Stream) (x, y float64) {
		return float64(100 * random.Below(3)), float64(100 * random.Below(2))
	})
	for _, algorithm := range []string{"acs", "mmas", "focused"} {
		for _, c := range []struct{ name, source string }{
			{"20000 scattered", "random:20000"},
			{"20000 in six places", sixPlaces},
			{"100000 scattered", "random:100000"},
		} {
			b.Run(algorithm+"/"+c.name, func(b *testing.B) {
				b.ReportAllocs()
				config := Config{Algorithm: algorithm, Seed: 1, Threads: 1, Stop: []StopRule{AfterIterations(1)}}
				for b.Loop() {
					b.StopTimer()
					in := solvertest.Load(b, c.source) // An instance keeps its spatial index, so each run needs a new one.
					b.StartTimer()
					solve(b, in, config)
				}
			})
		}
	}
}

// BenchmarkCommands reports the longest wait for a command that arrives during an iteration on pla85900.
// A wait lasts until a snapshot shows the command. A restart waits for the old run to end.
func BenchmarkCommands(b *testing.B) {
	path := fixture.Data(b, "tsplib/pla85900.tsp")
	tour := solvertest.Load(b, path)
	fleet := solvertest.LoadWith(b, path, instances.Options{Salesmen: 5})
	for _, a := range Algorithms() {
		in := tour
		if a.Solves(in) != nil {
			in = fleet
		}
		if a.Solves(in) != nil {
			continue
		}
		b.Run(a.Name, func(b *testing.B) {
			longest := map[string]float64{}
			for b.Loop() {
				for command, wait := range commandWaits(b, in, a) {
					longest[command] = max(longest[command], wait.Seconds())
				}
			}
			for command, seconds := range longest {
				b.ReportMetric(1000*seconds, command+"-ms")
			}
		})
	}
}

func commandWaits(b *testing.B, in *instances.Instance, a Algorithm) map[string]time.Duration {
	ctx, cancel := context.WithCancel(b.Context())
	defer cancel()
	run, err := Start(ctx, in, Config{Algorithm: a.Name, Seed: 1, Threads: 1, Interactive: true, Paused: true})
	if err != nil {
		b.Fatal(err)
	}
	run.Step()
	run.Snapshot()
	waits := map[string]time.Duration{}
	measure := func(name string, command func()) {
		run.Resume()
		time.Sleep(50 * time.Millisecond)
		began := time.Now()
		command()
		run.Snapshot()
		waits[name] = time.Since(began)
	}
	measure("pause", run.Pause)
	if a.Pheromone {
		measure("set", func() { _ = run.Set("q0", "0.5") })
	}
	measure("restart", cancel)
	return waits
}

// BenchmarkManySeeds reports the memory that 100 interactive runs on 500 cities keep, as in a race of many seeds.
func BenchmarkManySeeds(b *testing.B) {
	const seeds = 100
	in := solvertest.Load(b, "random:500")
	for b.Loop() {
		ctx, cancel := context.WithCancel(b.Context())
		var runs []*Run
		for seed := range uint64(seeds) {
			config := Config{Algorithm: "acs", Seed: seed, Interactive: true, Paused: true, RewindMemory: 64 << 20 / seeds}
			run, err := Start(ctx, in, config)
			if err != nil {
				b.Fatal(err)
			}
			run.Advance(AfterIterations(200))
			run.Snapshot()
			runs = append(runs, run)
		}
		runtime.GC()
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		b.ReportMetric(float64(memory.HeapAlloc)/1e6, "MB")
		cancel()
		for _, run := range runs {
			<-run.Done()
		}
	}
}
