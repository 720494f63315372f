package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestEachFirstStepIsTickedByDoingIt(t *testing.T) {
	s := start(t, "retail")
	desk := s.desk("owner")
	stands := func(texts ...string) { reads(t, desk.Get("/console/overview"), texts...) }
	stands("First steps 1 of 6 done", "Make a key for your website or app Done")

	desk.Send("/console/branches/add", "id", "Central").Is(200)
	stands("2 of 6 done", "Add your branches Done")
	assert.NotContains(t, s.desk("manager").Get("/console/overview").Body, "First steps")
	stands("3 of 6 done", "Add your staff Done")
	upload(s.Owner, "kind=orders", "order_id,customer_id,occurred_at,total\nold,ana,2020-01-01,7000\n").Is(200)
	stands("4 of 6 done", "Enrol your first member Done", "Make a first sale Find a member")
	s.sell("o", "ana", 5000, 0).Is(201)
	stands("5 of 6 done", "Make a first sale Done")
	saveProgram(propose(desk, "asset&id=points", "value", "2")).Is(200)
	assert.NotContains(t, desk.Get("/console/overview").Body, "First steps")
	s.Holds("ana", "points", 5, 5)
}

func TestAnAppHasNoStepsForATillAndCanSkipTheRest(t *testing.T) {
	s := start(t, "comics")
	desk := s.desk("owner")
	page := desk.Open("/console/overview")
	assert.NotContains(t, page.Says("1 of 4 done").Body, "Add your branches")
	reads(t, page.Press("I work alone: Add your staff").Reply, "2 of 4 done", "Add your staff Skipped")
	reads(t, page.Press("It is right as it is: Check your program").Reply, "Check your program Done")
	other := s.Found(t, "comics")
	other.SignIn(other.Hire("owner")).Get("/console/overview").Says("1 of 4 done")
	assert.NotContains(t, page.Press("Skip: Enrol your first member").Is(200).Body, "First steps")
}
