const assert = require("node:assert/strict");
const { test } = require("node:test");
const { Xendit } = require("xendit-node");

const xenditURL = process.env.XENDIT_URL;
assert.match(xenditURL, /^http:\/\/127\.0\.0\.1:/, "with no address of its own, the SDK would call Xendit");
const { Payout } = new Xendit({ secretKey: process.env.XENDIT_KEY, xenditURL });

const data = {
  referenceId: "w-1",
  channelCode: "ID_BCA",
  channelProperties: { accountNumber: "1234567890", accountHolderName: "Holder Example" },
  amount: 16777217,
  currency: "IDR",
};
const create = (idempotencyKey, changes, by = Payout) => by.createPayout({ idempotencyKey, data: { ...data, ...changes } });

test("a payout is made once for a key, and is read by its ID and its reference", async () => {
  const made = await create("first");
  assert.deepEqual([made.status, made.amount, made.channelProperties.accountNumber], ["ACCEPTED", 16777217, "1234567890"]);
  assert.ok(made.estimatedArrivalTime > made.created);
  await assert.rejects(create("first"), { status: 400, errorCode: "DUPLICATE_ERROR" });
  assert.deepEqual(await Payout.getPayoutById({ id: made.id }), made);
  assert.deepEqual((await Payout.getPayouts({ referenceId: "w-1" })).data, [made]);
  assert.deepEqual((await Payout.getPayouts({ referenceId: "none" })).data, []);
  await assert.rejects(Payout.getPayoutById({ id: "none" }), { status: 404 });
});

test("a reference can be used again, and a payout is cancelled only while it is accepted", async () => {
  const { id } = await create("second");
  assert.equal((await Payout.getPayouts({ referenceId: "w-1" })).data.length, 2);
  assert.equal((await Payout.cancelPayout({ id })).status, "CANCELLED");
  await assert.rejects(Payout.cancelPayout({ id }), { status: 400 });
});

test("channels have limits, which are kept to", async () => {
  const wallet = (await Payout.getPayoutChannels({ currency: "IDR" })).find(({ channelCode }) => channelCode === "ID_OVO");
  assert.deepEqual([wallet.channelCategory, wallet.amountLimits], ["EWALLET", { minimum: 50000, maximum: 500000, minimumIncrement: 500 }]);
  for (const [errorCode, changes] of Object.entries({
    MINIMUM_TRANSFER_LIMIT_ERROR: { channelCode: "ID_OVO", amount: 500 },
    MAXIMUM_TRANSFER_LIMIT_ERROR: { channelCode: "ID_OVO", amount: 500500 },
    AMOUNT_INCREMENT_NOT_SUPPORTED: { channelCode: "ID_OVO", amount: 50001 },
    CHANNEL_CODE_NOT_SUPPORTED: { channelCode: "ID_NONE" },
    API_VALIDATION_ERROR: { referenceId: "" },
  })) {
    await assert.rejects(create(errorCode, changes), { status: 400, errorCode, errorMessage: "Refused" });
  }
});

test("a wrong key is refused", async () => {
  const stranger = new Xendit({ secretKey: "xnd_development_wrong", xenditURL });
  await assert.rejects(create("third", {}, stranger.Payout), { status: 401, errorCode: "INVALID_API_KEY" });
});
