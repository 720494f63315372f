refusal:
  phone_taken: "Another customer already has this phone number."
