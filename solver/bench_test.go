package solver

import (
	"testing"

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
			s := solve(b, in, Config{Algorithm: algorithm, Parameters: parameters, Seed: 1, Threads: 1, Stop: []StopRule{AfterIterations(b.N)}})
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
	for _, algorithm := range []string{"acs", "focused"} {
		for _, source := range []string{"random:10000", "random:100000"} {
			b.Run(algorithm+"/"+source, func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					solve(b, solvertest.Load(b, source), Config{Algorithm: algorithm, Seed: 1, Threads: 1, Stop: []StopRule{AfterIterations(1)}})
				}
			})
		}
	}
}
