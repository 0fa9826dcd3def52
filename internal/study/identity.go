package study

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"strconv"

	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/repeat"
	"github.com/antscope/antscope/solver"
)

// Identify returns the ID of a case. It stands for all that decides the case's trials but their seeds, and for no
// name. Trials are stored under it, so it must never change for work that an earlier release could do.
func (p *Plan) Identify(c Case) string {
	sum := sha256.Sum256([]byte(p.Instances[c.Instance].Digest + " " + c.normalised().work()))
	return hex.EncodeToString(sum[:8])
}

// normalised returns the case with each number among its parameters in its shortest form.
func (c Case) normalised() Case {
	c.Parameters = with(c.Parameters, nil)
	for name, text := range c.Parameters {
		if value, err := strconv.ParseFloat(text, 64); err == nil {
			c.Parameters[name] = strconv.FormatFloat(value, 'g', -1, 64)
		}
	}
	return c
}

// ID identifies all the work that a plan asks for. A tuning's folder holds it, and so does each trial
// of format version 1. It must therefore never change for work that an earlier release could do.
func (p *Plan) ID() string {
	hash := sha256.New()
	_, _ = fmt.Fprintln(hash, 1, p.Seed, p.Trials)
	for _, c := range p.Cases {
		_, _ = fmt.Fprintln(hash, p.Instances[c.Instance].Digest, c.work())
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// work describes all that decides a cell's trials, but for the instance and the seeds.
// What the first release lacked counts only where it departs from what that release did.
func (c Case) work() string {
	if c.Program != nil {
		data, _ := json.Marshal(Configuration{Parameters: c.Parameters, Schedule: c.Schedule, Stop: c.Stop})
		return string(data) + " program " + c.Program.Digest + c.Program.Imports
	}
	parameters := with(c.Parameters, map[string]string{"beyond": c.beyond()})
	if c.beyond() == job.BeyondInFormat1(c.Algorithm) {
		delete(parameters, "beyond")
	}
	named := Configuration{Algorithm: c.Algorithm, Parameters: parameters, Schedule: c.Schedule, Stop: c.Stop}
	data, _ := json.Marshal(named)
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
func (c Configuration) beyond() string {
	a, _ := solver.Find(c.Algorithm)
	p, err := a.Parameter("beyond")
	if err != nil {
		return ""
	}
	if value, err := p.Parse(c.Parameters[p.Name]); err == nil {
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
