package trail

import "github.com/antscope/antscope/solver/explain"

// A recorder notes the updates of one edge, to explain them.
type recorder struct {
	from, to int32
	tau0     float64
	into     **explain.Update
}

// Record describes all further updates of one edge in *into, in multiples of τ0.
// That stays nil until there is an update.
func (s *Store) Record(edge Move, tau0 float64, into **explain.Update) {
	s.recorder = &recorder{edge.From, edge.To, tau0, into}
}

// StopRecording ends [Store.Record].
func (s *Store) StopRecording() { s.recorder = nil }

func (s *Store) isRecorded(m Move) bool {
	r := s.recorder
	return m.From == r.from && m.To == r.to || s.graph.Symmetric && m.From == r.to && m.To == r.from
}

func (s *Store) recordedTau() float64 {
	r := s.recorder
	return s.Tau(s.MoveBetween(r.from, r.to)) / r.tau0
}

// recordedUpdate returns the description so far. The first call must come before the edge is changed.
func (s *Store) recordedUpdate() *explain.Update {
	into := s.recorder.into
	if *into == nil {
		*into = &explain.Update{Before: s.recordedTau()}
	}
	return *into
}

// recordResult must be called after the edge is changed.
func (s *Store) recordResult() { s.recordedUpdate().After = s.recordedTau() }

// recordBlend describes a Blend, and does it too.
func (s *Store) recordBlend(m Move, rate, target float64) {
	r := s.recorder
	if s.isRecorded(m) {
		u := s.recordedUpdate()
		u.Blend = true
		u.Rate = rate
		u.Amount = target / r.tau0
		u.Tours = 1
		defer s.recordResult()
	}
	s.recorder = nil
	s.Blend(m, rate, target)
	s.recorder = r
}

func (s *Store) recordDeposit(tour []int32, amount float64) {
	u := s.recordedUpdate()
	for m := range s.MovesOf(tour) {
		if s.isRecorded(m) {
			u.Amount += amount / s.recorder.tau0
			u.Tours++
		}
	}
}

func (s *Store) recordScale(factor, low, high float64) {
	u := s.recordedUpdate()
	u.Rate = 1 - factor
	u.Amount *= factor // What was deposited before evaporates too.
	if low > MinTau {
		u.Low = low / s.recorder.tau0
		u.High = high / s.recorder.tau0
	}
}

func (s *Store) recordSet(m Move, tau float64) {
	if s.isRecorded(m) {
		u := s.recordedUpdate()
		u.Adjusted += (tau - s.Tau(m)) / s.recorder.tau0
		u.After = tau / s.recorder.tau0
	}
}
