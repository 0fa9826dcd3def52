package live

import (
	"runtime"
	"testing"

	"github.com/antscope/antscope/internal/job"
)

// BenchmarkManySeeds reports the heap that the most seeds of 500 cities hold, and what each frame allocates.
func BenchmarkManySeeds(b *testing.B) {
	for _, algorithm := range []string{"acs", "mmas"} {
		b.Run(algorithm, func(b *testing.B) {
			d := newDriverOf(b, Start{Jobs: []job.Job{newJob(b, "random:500", algorithm)}, Seeds: 100})
			d.do(rushTo(20))
			b.ReportAllocs()
			for b.Loop() {
				d.do(Step{})
			}
			var stats runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&stats)
			b.ReportMetric(float64(stats.HeapAlloc)/1e6, "MB-held")
			runtime.KeepAlive(d)
		})
	}
}
