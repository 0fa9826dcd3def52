package study

import (
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/stats"
)

// significance is the adjusted p-value below which a difference counts as more than noise.
const significance = 0.05

// Report is a study summed up. It is what `study --json` prints.
type Report struct {
	Title   string   `json:"title,omitempty"`
	Notes   []string `json:"notes,omitempty"`
	Seed    uint64   `json:"seed"`
	Trials  int      `json:"trials"`
	Missing int      `json:"missing_trials"`
	Tested  string   `json:"tested"` // What the rank test compares: "length" or "tours_built".
	Rows    []Row    `json:"results"`
	Quoted  []Quote  `json:"quoted,omitempty"`

	showNATS bool
}

// Row is the summary of one cell.
type Row struct {
	Instance   string            `json:"instance"`
	Cities     int               `json:"cities"`
	Clusters   int               `json:"clusters,omitempty"`
	Salesmen   int               `json:"salesmen,omitempty"`
	Label      string            `json:"label"`
	Algorithm  string            `json:"algorithm"`
	Parameters map[string]string `json:"parameters"` // Those that were set.
	Engine     int               `json:"engine"`
	Initial    string            `json:"initial,omitempty"` // As in [Cell].
	Optimum    *float64          `json:"optimum"`

	Best        float64  `json:"best"`
	Mean        float64  `json:"mean"`
	SD          *float64 `json:"sd"`
	GapPercent  *float64 `json:"gap_percent"`
	Optimal     *int     `json:"optimal_trials"`
	ToursBuilt  float64  `json:"tours_built"`
	ToursToBest float64  `json:"tours_to_best"`
	NATS        float64  `json:"nats"` // Over the second half of each run.
	Seconds     float64  `json:"seconds"`

	Versus    *Comparison `json:"versus_best"` // Nil for the best on its instance.
	Published *Published  `json:"paper,omitempty"`
	Runs      []Run       `json:"runs"`
}

// Comparison is a rank test against the cell with the best mean on the same instance.
type Comparison struct {
	Label       string  `json:"label"`
	P           float64 `json:"p_value"`
	Adjusted    float64 `json:"p_adjusted"`
	Significant bool    `json:"significant"`
}

// Run is one trial in a report.
type Run struct {
	Seed        uint64  `json:"seed"`
	Length      float64 `json:"length"`
	Iterations  int     `json:"iterations"`
	ToursBuilt  int64   `json:"tours_built"`
	ToursToBest int64   `json:"tours_to_best"`
	Seconds     float64 `json:"seconds"`
	StoppedBy   string  `json:"stopped_by"`
}

// Quote is a paper's figure for a method that is not run here.
type Quote struct {
	Instance string `json:"instance"`
	Published
}

// Report sums up the trials. A cell that has none is left out.
func (p *Plan) Report(trials Trials) Report {
	r := Report{
		Title: p.Title, Notes: p.Notes, Seed: p.Seed, Trials: p.Trials,
		Missing: len(p.Cells)*p.Trials - len(trials), Tested: "length", Rows: []Row{}, showNATS: slices.Contains(p.Plots, "nats"),
	}
	tested := func(t Trial) float64 { return roundOff(t.Length) }
	if p.Race {
		r.Tested, tested = "tours_built", func(t Trial) float64 { return float64(t.Tours) }
	}
	for s, subject := range p.Subjects {
		var rows []Row
		var samples [][]float64
		for c, cell := range p.Cells {
			if done := trials.of(p, c); cell.Subject == s && done != nil {
				rows, samples = append(rows, summarise(subject, cell, done)), append(samples, each(done, tested))
			}
		}
		compare(rows, samples)
		r.Rows = append(r.Rows, rows...)
		for _, published := range subject.Quoted {
			r.Quoted = append(r.Quoted, Quote{subject.Name, published})
		}
	}
	return r
}

// roundOff makes one tour's length the same number, whichever way round it was summed.
func roundOff(length float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(length, 'g', 12, 64), 64)
	return rounded
}

func summarise(subject Subject, cell Cell, trials []Trial) Row {
	lengths := each(trials, func(t Trial) float64 { return roundOff(t.Length) })
	row := Row{
		Instance: subject.Name, Cities: subject.Cities, Clusters: subject.Clusters, Salesmen: subject.Salesmen, Optimum: subject.Optimum,
		Label: cell.Label, Algorithm: cell.Algorithm, Parameters: cell.Parameters, Engine: cell.Engine, Initial: cell.Initial, Published: cell.Published,
		Best: slices.Min(lengths), Mean: mean(lengths),
		ToursBuilt:  mean(each(trials, func(t Trial) float64 { return float64(t.Tours) })),
		ToursToBest: mean(each(trials, func(t Trial) float64 { return float64(t.ToursToBest) })),
		Seconds:     mean(each(trials, func(t Trial) float64 { return t.Seconds })),
		NATS:        mean(each(trials, lateNATS)),
	}
	if row.Parameters == nil {
		row.Parameters = map[string]string{}
	}
	squares, optimal := 0.0, 0
	for i, t := range trials {
		squares += float64((lengths[i] - row.Mean) * (lengths[i] - row.Mean))
		if subject.Optimum != nil && lengths[i] <= roundOff(*subject.Optimum) {
			optimal++
		}
		row.Runs = append(row.Runs, Run{t.Seed, t.Length, t.Iterations, t.Tours, t.ToursToBest, t.Seconds, t.StoppedBy})
	}
	if len(trials) > 1 {
		row.SD = new(math.Sqrt(squares / float64(len(trials)-1)))
	}
	if subject.Optimum != nil {
		row.Optimal, row.GapPercent = &optimal, new(0.0)
		if optimum := roundOff(*subject.Optimum); optimum > 0 {
			*row.GapPercent = 100 * (row.Mean - optimum) / optimum
		}
	}
	return row
}

func lateNATS(t Trial) float64 {
	var values []float64
	for _, point := range t.NATS[len(t.NATS)/2:] {
		values = append(values, point[1])
	}
	return mean(values)
}

// compare tests each row of one instance against the one with the least mean.
func compare(rows []Row, samples [][]float64) {
	best := 0
	for i := range rows {
		if mean(samples[i]) < mean(samples[best]) {
			best = i
		}
	}
	var tests []*Comparison
	var p []float64
	for i := range rows {
		if i != best {
			rows[i].Versus = &Comparison{Label: rows[best].Label, P: stats.RankTest(samples[i], samples[best])}
			tests, p = append(tests, rows[i].Versus), append(p, rows[i].Versus.P)
		}
	}
	for i, adjusted := range stats.Holm(p) {
		tests[i].Adjusted, tests[i].Significant = adjusted, adjusted < significance
	}
}
