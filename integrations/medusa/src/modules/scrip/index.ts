import { Module } from "@medusajs/framework/utils"

import { Scrip } from "./service"

export const SCRIP = "scrip"

export default Module(SCRIP, { service: Scrip })
