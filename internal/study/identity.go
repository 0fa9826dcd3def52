package study

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

// ID identifies the work that a plan asks for. Names, notes and published figures play no part.
//
// Every trial holds it, so it must never change for work that an earlier release could do.
// What format version 1 lacked therefore counts only where it departs from what that did.
func (p *Plan) ID() string {
	hash := sha256.New()
	_, _ = fmt.Fprintln(hash, 1, p.Seed, p.Trials)
	for _, c := range p.Cases {
		_, _ = fmt.Fprintln(hash, p.Instances[c.Instance].Digest, c.work())
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// work describes all that decides a cell's trials, but for the instance and the seeds.
func (c Case) work() string {
	if c.Program != nil {
		data, _ := json.Marshal(Configuration{Parameters: c.Parameters, Schedule: c.Schedule, Stop: c.Stop})
		return string(data) + " program " + c.Program.Digest + c.Program.Imports
	}
	parameters := with(c.Parameters, map[string]string{"beyond": c.beyond()})
	if c.beyond() == job.BeyondInFormat1(c.Algorithm) {
		delete(parameters, "beyond")
	}
	data, _ := json.Marshal(Configuration{Algorithm: c.Algorithm, Parameters: parameters, Schedule: c.Schedule, Stop: c.Stop})
	work := string(data)
	if c.Engine != 1 {
		work += fmt.Sprint(" engine ", c.Engine)
	}
	if c.Initial != "" {
		work += " initial " + c.Initial
	}
	return work
}

// beyond returns the value of that parameter, given or not, or "" if the algorithm lacks it.
func (v Configuration) beyond() string {
	a, _ := solver.Find(v.Algorithm)
	p, err := a.Parameter("beyond")
	if err != nil {
		return ""
	}
	if value, err := p.Parse(v.Parameters[p.Name]); err == nil {
		return p.Format(value)
	}
	return p.Format(p.Default)
}

func digest(t solver.InitialTour) string {
	switch {
	case t.NearestNeighbour:
		return repeat.NearestNeighbour
	case t.Routes == nil:
		return ""
	}
	sum := sha256.Sum256(fmt.Append(nil, t.Routes))
	return hex.EncodeToString(sum[:12])
}

// difference says how the work of plan a differs from that of b.
func difference(a, b *Plan) string {
	switch {
	case programDifference(a, b) != "":
		return programDifference(a, b)
	case a.Seed != b.Seed:
		return fmt.Sprintf("seed %d, not %d", a.Seed, b.Seed)
	case a.Trials != b.Trials:
		return fmt.Sprintf("%d trials, not %d", a.Trials, b.Trials)
	}
	for i := range min(len(a.Cases), len(b.Cases)) {
		switch x, y := a.Cases[i], b.Cases[i]; {
		case x.Algorithm != y.Algorithm:
		case x.Engine != y.Engine:
			return fmt.Sprintf("engine version %d of %s, not %d, and engines are never mixed", x.Engine, x.Algorithm, y.Engine)
		case x.beyond() != y.beyond():
			return fmt.Sprintf("%s with --beyond %s, not %s", x.Algorithm, x.beyond(), y.beyond())
		case x.Stop.Flags() != y.Stop.Flags():
			return fmt.Sprintf("stopped by %s, not %s", x.Stop.Flags(), y.Stop.Flags())
		case x.Initial != y.Initial:
			return "another --initial"
		}
	}
	return "other instances, algorithms, parameters or stop rules"
}
