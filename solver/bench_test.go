package solver

import (
	"testing"

	"github.com/antscope/antscope/internal/fixture"
	"github.com/antscope/antscope/solver/internal/solvertest"
)

// BenchmarkMove gives the time for one move of one ant, with all of a run's own work included.
func BenchmarkMove(b *testing.B) {
	for _, name := range []string{"kroA100", "pcb442", "rat783", "pr2392"} {
		b.Run(name, func(b *testing.B) {
			in := solvertest.Load(b, fixture.Data(b, "tsplib/"+name+".tsp"))
			b.ReportAllocs()
			b.ResetTimer()
			s := solve(b, in, Config{Algorithm: "acs", Seed: 1, Stop: []StopRule{AfterIterations(b.N)}})
			b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(s.Tours)/float64(in.Len()), "ns/move")
		})
	}
}
