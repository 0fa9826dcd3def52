package study

import (
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/stats"
)

// Report is a study summed up. It is what `study --json` prints.
type Report struct {
	Title   string   `json:"title,omitempty"`
	Notes   []string `json:"notes,omitempty"`
	Seed    uint64   `json:"seed"`
	Trials  int      `json:"trials"`
	Missing int      `json:"missing_trials"`
	Tested  string   `json:"tested"` // What is compared: "length", or "tours_built" if a target was reached.
	Rows    []Row    `json:"results"`
	Quoted  []Quote  `json:"quoted,omitempty"`
	// Warnings say why the comparisons may be unfair.
	Warnings []string `json:"warnings,omitempty"`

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
	Initial    string            `json:"initial,omitempty"` // As in [Case].
	Optimum    *float64          `json:"optimum"`

	Best        float64  `json:"best"`
	Mean        float64  `json:"mean"`
	SD          *float64 `json:"sd"`
	GapPercent  *float64 `json:"gap_percent"`
	Optimal     *int     `json:"optimal_trials"`
	Reached     *int     `json:"reached_target,omitempty"` // How many trials did, if there is a target.
	ToursBuilt  float64  `json:"tours_built"`
	ToursToBest float64  `json:"tours_to_best"`
	NATS        float64  `json:"nats"` // Over the second half of each run.
	Seconds     float64  `json:"seconds"`

	Versus    *Comparison `json:"versus_best"` // Nil for the best on its instance.
	Published *Published  `json:"paper,omitempty"`
	Runs      []Run       `json:"runs"`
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
		Missing: len(p.Cases)*p.Trials - len(trials), Tested: byLength, Rows: []Row{}, showNATS: slices.Contains(p.Plots, "nats"),
	}
	for _, g := range p.groups(trials) {
		if g.cases != nil {
			r.add(g)
		}
		for _, published := range g.Quoted {
			r.Quoted = append(r.Quoted, Quote{g.Name, published})
		}
	}
	return r
}

// add sums up and compares the cases of one instance.
func (r *Report) add(g group) {
	rows := make([]Row, len(g.cases))
	for c, cell := range g.cases {
		rows[c] = summarise(g.Instance, cell, g.trials[c])
	}
	tested := g.tested()
	compare(rows, tested, g.samples(tested))
	r.Rows = append(r.Rows, rows...)
	if tested == byEffort {
		r.Tested = tested
	}
	if warning := g.uneven(); warning != "" && r.Warnings == nil && r.Title == "" { // A published experiment has the budgets of its paper.
		r.Warnings = append(r.Warnings, warning)
	}
}

// groups returns, for each instance, the cases that have trials.
func (p *Plan) groups(trials Trials) []group {
	groups := make([]group, len(p.Instances))
	for s, subject := range p.Instances {
		groups[s].Instance = subject
	}
	for c, cell := range p.Cases {
		if done := trials.of(p, c); done != nil {
			g := &groups[cell.Instance]
			g.cases = append(g.cases, cell)
			g.trials = append(g.trials, done)
		}
	}
	return groups
}

// roundOff makes one tour's length the same number, whichever way round it was summed.
func roundOff(length float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(length, 'g', 12, 64), 64)
	return rounded
}

func summarise(subject Instance, cell Case, trials []Trial) Row {
	lengths := each(trials, finalLength)
	row := Row{
		Instance:    subject.Name,
		Cities:      subject.Cities,
		Clusters:    subject.Clusters,
		Salesmen:    subject.Salesmen,
		Optimum:     subject.Optimum,
		Label:       cell.Label,
		Algorithm:   cell.Algorithm,
		Parameters:  cell.Parameters,
		Engine:      cell.Engine,
		Initial:     cell.Initial,
		Published:   cell.Published,
		Best:        slices.Min(lengths),
		Mean:        stats.Mean(lengths),
		ToursBuilt:  stats.Mean(each(trials, toursBuilt)),
		ToursToBest: stats.Mean(each(trials, func(t Trial) float64 { return float64(t.ToursToBest) })),
		Seconds:     stats.Mean(each(trials, func(t Trial) float64 { return t.Seconds })),
		NATS:        stats.Mean(each(trials, lateNATS)),
	}
	if row.Parameters == nil {
		row.Parameters = map[string]string{}
	}
	reached := 0
	optimal := 0
	for i, t := range trials {
		if t.Reached() {
			reached++
		}
		if subject.Optimum != nil && lengths[i] <= roundOff(*subject.Optimum) {
			optimal++
		}
		row.Runs = append(row.Runs, Run{t.Seed, t.Length, t.Iterations, t.Tours, t.ToursToBest, t.Seconds, t.StoppedBy})
	}
	if len(trials) > 1 {
		row.SD = new(stats.SD(lengths))
	}
	if cell.Stop.HasTarget() {
		row.Reached = &reached
	}
	if subject.Optimum != nil {
		row.Optimal = &optimal
		row.GapPercent = new(0.0)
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
	return stats.Mean(values)
}
