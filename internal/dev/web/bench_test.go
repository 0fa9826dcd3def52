package main

import (
	"slices"
	"testing"
	"time"

	"github.com/chromedp/chromedp/kb"

	"github.com/antscope/antscope/solver"
)

// keyTimes opens and closes the help some times, and returns the milliseconds from each key to the frame that shows it.
func (b *tab) keyTimes(count int) []float64 {
	b.t.Helper()
	times := evaluate[[]float64](b, `(async () => {
		const text = document.getElementById("screen-text");
		const hasHelp = () => text.textContent.includes("╭ Keys");
		const times = [];
		for (let i = 0; i < %v; i++) {
			await new Promise((done) => setTimeout(done, 37));
			const wanted = !hasHelp();
			const began = performance.now();
			document.dispatchEvent(new KeyboardEvent("keydown", {key: wanted ? "?" : "Escape"}));
			await new Promise((done) => {
				const observer = new MutationObserver(() => {
					if (hasHelp() === wanted) {
						observer.disconnect();
						requestAnimationFrame(done);
					}
				});
				observer.observe(text, {childList: true, subtree: true});
			});
			times.push(performance.now() - began);
		}
		return times;
	})()`, count)
	slices.Sort(times)
	return times
}

func reportKeys(b *testing.B, times []float64) {
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(times[len(times)/2], "key-ms")
	b.ReportMetric(times[len(times)-1], "slowest-key-ms")
}

// BenchmarkPage shows 100 cities at the usual pace. Run it with -benchtime 1x.
func BenchmarkPage(b *testing.B) {
	tab := newTab(b, laptop())
	began := time.Now()
	tab.open("random:100 --seed 1")
	tab.see("100 cities")
	b.ReportMetric(time.Since(began).Seconds(), "first-frame-s")
	tab.see(`iteration \d\d`)
	frames := evaluate[float64](tab, `new Promise((done) => {
		let frames = 0;
		worker.addEventListener("message", () => frames++);
		setTimeout(() => done(frames), 5000);
	})`)
	b.ReportMetric(frames/5, "frames/s")
	reportKeys(b, tab.keyTimes(40))
}

// BenchmarkPageAtFullSpeed presses keys from the first frame on, so also during the set-up and the lower bound.
func BenchmarkPageAtFullSpeed(b *testing.B) {
	tab := newTab(b, laptop())
	for _, a := range solver.Algorithms() {
		if a.Name == "exact" { // It refuses so many cities.
			continue
		}
		b.Run(a.Name, func(b *testing.B) {
			tab.t = b
			line := "random:1000 --seed 1 --pace unlimited -a " + a.Name
			if slices.Contains(forSalesmen, a.Name) {
				line += " --clusters 50 --salesmen 4"
			}
			tab.open(line)
			tab.see(`1,?000 cities`)
			reportKeys(b, tab.keyTimes(30))
		})
	}
}

// BenchmarkPageDuringAnExport presses keys for as long as a file is being written.
func BenchmarkPageDuringAnExport(b *testing.B) {
	tab := newTab(b, laptop())
	tab.open("random:1000 --seed 1 --pace unlimited --iterations 30")
	tab.see("Stopped by --iterations")
	for _, extension := range []string{"png", "svg", "pdf", "gif", "run"} {
		b.Run(extension, func(b *testing.B) {
			tab.t = b
			tab.press("wout." + extension + kb.Enter)
			var times []float64
			for done := false; !done; done = tab.hasDownloaded("out." + extension) {
				times = append(times, tab.keyTimes(2)...)
			}
			slices.Sort(times)
			reportKeys(b, times)
		})
	}
}
