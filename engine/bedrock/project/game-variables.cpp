#include "engine/bedrock/project/game-variables.h"

#include "engine/host/json/paths.h"

// Mojang publishes only the first list. The others are what the packs of Mojang/bedrock-samples read and never set.
namespace assay::bedrock {
namespace {

constexpr std::string_view ofAllParticles =
    "emitter_age emitter_lifetime emitter_random_1 emitter_random_2 emitter_random_3 emitter_random_4 entity_scale "
    "particle_age particle_lifetime particle_random_1 particle_random_2 particle_random_3 particle_random_4 ";

constexpr std::string_view ofSomeParticles =
    "aabb aabb_dimension aabb_dimension_x aabb_dimension_y acceleration active_time actor cloud_lifetime "
    "cloud_radius color dig_particle_color dig_particle_texture_coordinate dig_particle_texture_size direction "
    "direction_vector direction_x direction_y direction_z emitter_particles_count emitter_radius "
    "emitter_texture_coordinate emitter_texture_size emittertexturecoord emittertexturesize ground_particle_amount "
    "ground_particle_color ground_particle_initial_speed ground_particle_texture_coordinate "
    "ground_particle_texture_size is_outside_water max_lifetime note_color num_particles particle_count "
    "particle_initial_speed particle_multiplier particlecount particlesize plume_height rotation size_modifier "
    "speed_modifier splash_range surface_particle_texture_coordinate surface_particle_texture_size "
    "surface_particle_tint texture_coord velocity velocity_scalar ";

constexpr std::string_view ofSomeEntities =
    "animation_frames_128x128 animation_frames_32x32 animation_frames_face animationamount animationamountprev "
    "attack_animation_tick attack_state attack_time bob_animation cracks_index crossbow_charge damage_nearby_mobs "
    "decortextureindex first_person_item_rotation_factor fp_melee_spear_attack_attachable_rotation_z "
    "fp_melee_spear_attack_item_position_x fp_melee_spear_attack_item_position_y "
    "fp_melee_spear_attack_item_position_z fp_melee_spear_attack_item_rotation_y "
    "fp_melee_spear_attack_item_rotation_z fp_melee_spear_use_attachable_rotation_z "
    "fp_melee_spear_use_item_position_x fp_melee_spear_use_item_position_y fp_melee_spear_use_item_position_z "
    "fp_melee_spear_use_item_rotation_y fp_melee_spear_use_item_rotation_z gliding_speed_value glow_alpha "
    "goat_has_left_horn goat_has_right_horn has_target has_trim historical_frame_0 historical_frame_1 "
    "historical_frame_10 historical_frame_11 historical_frame_12 historical_frame_13 historical_frame_14 "
    "historical_frame_15 historical_frame_16 historical_frame_17 historical_frame_18 historical_frame_19 "
    "historical_frame_2 historical_frame_20 historical_frame_21 historical_frame_22 historical_frame_23 "
    "historical_frame_3 historical_frame_4 historical_frame_5 historical_frame_6 historical_frame_7 "
    "historical_frame_8 historical_frame_9 is_brandishing_spear is_dyed is_enchanted is_first_person "
    "is_holding_left is_holding_right is_holding_spyglass is_horizontal_splitscreen is_paperdoll is_patterned "
    "is_sneaking is_tooting_goat_horn is_using_brush is_using_vr is_vertical_splitscreen ischarging isflashing "
    "isholdingitem jump_rotation left_arm_swim_amount leftarmswim_amount liedownamount liedownamounttail "
    "lieonplayer map_face_icon offer_flower_tick open_mouth player_arm_height player_x_rotation rail_offset "
    "rail_rotation raise_arms right_arm_swim_amount rightarmswim_amount sea_level shake_tail short_arm_offset_left "
    "short_arm_offset_right should_bow_head squid stand_anim swim_amount tp_melee_spear_attack_arm_rotation_x "
    "tp_melee_spear_attack_attachable_position_z tp_melee_spear_attack_item_rotation_x trim_path tropicalfish "
    "use_baby_geo use_blinking_animation use_item_interval_progress use_item_startup_progress ";

} // namespace

auto commonParticleVariables() -> const std::vector<std::string_view>&
{
    static const std::vector<std::string_view> names = json::splitAt(' ', ofAllParticles);
    return names;
}

auto gameVariables(bool ofParticle) -> const std::vector<std::string_view>&
{
    static const std::vector<std::string_view> ofEntities = json::splitAt(' ', ofSomeEntities);
    static const std::vector<std::string_view> ofParticles = [] {
        std::vector<std::string_view> names;
        std::ranges::merge(commonParticleVariables(), json::splitAt(' ', ofSomeParticles), std::back_inserter(names));
        return names;
    }();
    return ofParticle ? ofParticles : ofEntities;
}

} // namespace assay::bedrock
